// The plain simulators. Every counterexample is replayed by these before anyone sees it, so they
// are written to be obviously right, and the searches do not use them.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode {

/// δ*(q, w).
State run(const Dfa& dfa, State q, const Word& word);
/// The |w| + 1 states that the DFA is in while it reads the word.
std::vector<State> trace(const Dfa& dfa, const Word& word);
bool accepts(const Dfa& dfa, const Word& word);

/// The least set that holds `states` and is closed under ε-moves.
StateSet epsilon_closure(const Nfa& nfa, const std::vector<State>& states,
                         const Budget& budget = {});
/// Where one move on `a`, and then any number of ε-moves, can lead.
StateSet step(const Nfa& nfa, const StateSet& states, Symbol a, const Budget& budget = {});
bool any_accepting(const Nfa& nfa, const StateSet& states);
/// The |w| + 1 sets of states that the NFA can be in while it reads the word.
std::vector<StateSet> trace(const Nfa& nfa, const Word& word, const Budget& budget = {});
bool accepts(const Nfa& nfa, const Word& word, const Budget& budget = {});

/// One way through an NFA.
struct Path {
  State start;
  std::vector<Move> moves;
};

/// A path that reads the word and ends in an accepting state, if there is one.
std::optional<Path> accepting_path(const Nfa& nfa, const Word& word, const Budget& budget = {});

}  // namespace nerode
