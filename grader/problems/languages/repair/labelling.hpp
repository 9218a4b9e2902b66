// The search behind the smallest repair.
//
// A DFA is right exactly when its reachable states can be labelled with states of the reference's
// minimal DFA so that the start, acceptance and every transition agree. So a repair is a labelling
// (a state may also be left unused), and its cost is the number of disagreements, plus what it
// takes to build the reference's states that no label covers. Each disagreement is one edit.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/dfa.hpp>

namespace nerode::grader {

/// Each further edit multiplies the search by about 2.5, and a repair longer than this teaches
/// little. So once all shorter ones are ruled out, only a small share of the budget is used, and a
/// little more if the best so far is within a few edits of being proved smallest.
inline constexpr std::size_t most_useful_edits = 7;

struct Labelling {
  /// For each of the answer's states, a state of the reference, or `no_state` for unused.
  std::vector<State> labels;
  bool cheapest = false;
  /// No labelling of a wrong answer costs less.
  std::size_t at_least = 1;
};

/// The reference's state that rejects everything, or `no_state`. A missing transition leads there.
State dead_state_of(const Dfa& minimal);

/// Branch and bound. When the budget runs out, the best labelling so far is returned.
Labelling cheapest_labelling(const Dfa& answer, const Dfa& minimal, const Budget& budget);

}  // namespace nerode::grader
