// Partial credit for a wrong answer. docs/marks.md gives the formulas and the laws that they keep.
#pragma once

#include "problems/languages/repair/distance.hpp"

namespace nerode::grader {

enum class CreditRule : std::uint8_t { closeness, density, all_or_nothing };

struct Credit {
  /// From 0 to 1, before the cap on wrong answers.
  double share = 0;
  /// Sentences that give every figure from which the share follows.
  std::string reason;
  /// The budget ran out, and a finished measure might have given more.
  bool may_be_more = false;
};

/// Each throws BudgetExceeded if it cannot even start.
Credit density_credit(const Gap& gap, const Budget& budget);
Credit closeness_credit(const Gap& gap, const Distance& distance, bool wants_dfa,
                        const Budget& budget);

}  // namespace nerode::grader
