// Partial credit for a wrong answer. docs/marks.md gives the formulas and the reasons for them.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/dfa.hpp>

#include "feedback/repair.hpp"

namespace nerode::grader {

enum class CreditRule : std::uint8_t { closeness, density, all_or_nothing };

struct Credit {
  /// From 0 to 1, before the cap on wrong answers.
  double share = 0;
  /// One sentence.
  std::string reason;
};

/// `errors` accepts the words on which the answer and the reference differ.
Credit density_credit(const Dfa& errors, const Dfa& minimal, const Budget& budget);
Credit closeness_credit(const Dfa& answer, const Dfa& errors, const Dfa& minimal,
                        const std::optional<Repair>& repair, const Budget& budget);

/// "62.5%".
std::string percentage(double share);

}  // namespace nerode::grader
