// Lays one automaton on another, whatever their states are called, so that they differ as little as
// they can.
#pragma once

#include <nerode/engine/budget.hpp>

#include "formats/written.hpp"

namespace nerode::grader {

struct Matching {
  /// A transition that is moved is one edit, and so is a mark of a start or of an accepting state
  /// that is moved.
  std::size_t edits = 0;
  /// For each state of the model, the answer's. One past the answer's last is a state that it
  /// lacks.
  std::vector<State> partners;
};

/// The alphabet has at most 63 symbols.
/// Nothing if it takes more edits than `most`. The search is exponential in that. Throws
/// BudgetExceeded.
std::optional<Matching> match_within(const Nfa& model, const Nfa& answer, std::size_t most,
                                     const Budget& budget);

/// A sentence for each difference, in the answer's own names.
Strings differences(const Nfa& model, const NamedNfa& answer, const Matching& matching);

}  // namespace nerode::grader
