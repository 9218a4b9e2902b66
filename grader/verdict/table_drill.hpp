// Marks a DFA whose states are named for what they stand for: sets in the subset construction,
// pairs in the product. Each row is judged from its own name, so one slip is charged once.
#pragma once

#include <functional>
#include <nerode/engine/budget.hpp>

#include "verdict/result.hpp"

namespace nerode::grader {

/// A construction, as the rule that each row of its table must follow.
struct TableMethod {
  /// What a state stands for: the members of a set, or the two parts of a pair.
  using Meaning = std::vector<State>;

  /// Nothing if the name has not the right shape at all. Throws InputError for a wrong member.
  std::function<std::optional<Meaning>(const Token& name)> read_name;
  std::function<std::string(const Meaning&)> name_of;
  Meaning start;
  std::function<Meaning(const Meaning&, Symbol)> next;
  std::function<bool(const Meaning&)> accepts;
  /// Each ends a sentence. `from` is null for the start.
  std::function<std::string(const Meaning* from, Symbol a, const Meaning& written,
                            const Meaning& right)>
      explain_target;
  std::function<std::string(const Meaning&)> explain_acceptance;
  /// The state that may be left out, as a DFA's dead state may.
  std::optional<Meaning> implied;
};

struct TableMarks {
  /// The first cell that is wrong, in the order in which the table is filled in.
  std::string first_fault;
  /// The start, and for each row that is reached, its cells and whether it accepts.
  std::size_t right = 0;
  std::size_t all = 0;
};

/// Nothing if the states are not named as the method asks. `rows` is how many the right table has.
std::optional<TableMarks> mark_table(const WrittenAutomaton& answer, const TableMethod& method,
                                     std::size_t rows, const Budget& budget);

}  // namespace nerode::grader
