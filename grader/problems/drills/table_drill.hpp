// Marks a DFA whose states are named for what they stand for: sets in the subset construction,
// pairs in the product. Each row is judged from its own name, so one slip is charged once.
#pragma once

#include <functional>
#include <nerode/engine/budget.hpp>
#include <set>

#include "problems/judgement.hpp"

namespace nerode::grader {

/// A construction, as the rule that each row of its table must follow.
struct TableMethod {
  /// What a state stands for: the members of a set, or the two parts of a pair.
  using Meaning = std::vector<State>;
  /// How an entry differs from the right one.
  enum class Miss : std::uint8_t { only_in_closure, in_one_state, in_more };

  std::function<std::string(const Meaning&)> name_of;
  Meaning start;
  std::function<Meaning(const Meaning&, Symbol)> next;
  std::function<bool(const Meaning&)> accepts;
  /// Whether the state may be left out, as a DFA's dead state may.
  std::function<bool(const Meaning&)> is_dead;
  std::function<Miss(const Meaning& written, const Meaning& right)> miss;
  /// Each ends a sentence. `from` is null for the start.
  std::function<std::string(const Meaning* from, Symbol a, const Meaning& written,
                            const Meaning& right)>
      explain_target;
  std::function<std::string(const Meaning&)> explain_acceptance;
  /// A sentence that names the convention, unless it is the usual one.
  std::string convention;
  /// The rows that must be written; see `rows_of`.
  std::set<Meaning> rows;
};

/// The rows that are reached from the start, but for dead ones. Each takes a state of the budget.
std::set<TableMethod::Meaning> rows_of(const TableMethod& method, const Alphabet& alphabet,
                                       const Budget& budget);

struct TableMarks {
  /// The first entry that is wrong, in the order in which the table is filled in.
  std::string first_fault;
  /// The start, and for each row that earns, its cells and whether it accepts.
  std::size_t right = 0;
  std::size_t all = 0;
  /// The cells of those rows, and how many of them are right but for their ε-closure.
  std::size_t cells = 0;
  std::size_t sound_cells = 0;

  /// A guess gets some entries right too, but not half of the cells.
  bool is_guesswork() const {
    return sound_cells == 0 || (2 * sound_cells < cells && cells - sound_cells >= 2);
  }
};

/// `meanings` has one entry a state. A trap that is not named as the method asks has none.
TableMarks mark_table(const Dfa& answer,
                      const std::vector<std::optional<TableMethod::Meaning>>& meanings,
                      const TableMethod& method, const Budget& budget);

}  // namespace nerode::grader
