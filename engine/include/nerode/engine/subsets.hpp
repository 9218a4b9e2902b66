// NFA to DFA, twice: as on the board, and fast. The first is the judge of the second.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode {

struct SubsetDfa {
  Dfa dfa;
  /// For each state of the DFA, the NFA's states that it stands for.
  std::vector<StateSet> subsets;
};

/// The lectures' construction: the ε-closed subsets that are reached, ∅ among them, in the order
/// in which a table is filled row by row.
SubsetDfa subset_construction(const Nfa& nfa, const Budget& budget = {});

/// A complete DFA for the same language, no larger than `subset_construction`'s.
Dfa determinize(const Nfa& nfa, const Budget& budget = {});

}  // namespace nerode
