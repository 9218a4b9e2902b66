// Questions about one automaton.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode {

/// For each state, whether some word leads to it from a start.
std::vector<bool> reachable_states(const Nfa& nfa);
/// For each state, whether some word leads from it to an accepting state.
std::vector<bool> live_states(const Nfa& nfa);
/// As for an NFA, with one more entry at the end, for `dead()`.
std::vector<bool> reachable_states(const Dfa& dfa);
std::vector<bool> live_states(const Dfa& dfa);

/// Keeps the states that are marked, in their order.
Nfa restrict_to(const Nfa& nfa, const std::vector<bool>& keep);
/// Keeps the states that are both reachable and live.
Nfa trim(const Nfa& nfa);

bool is_empty(const Nfa& nfa);
bool is_empty(const Dfa& dfa);
/// Whether every word is accepted.
bool is_full(const Dfa& dfa);
bool is_finite(const Dfa& dfa);
/// The length of the longest word; nothing if the language is empty or infinite.
std::optional<std::size_t> longest_word_length(const Dfa& dfa);

/// The first `count` words that the DFA accepts, or rejects; fewer if there are no more.
std::vector<Word> first_accepted(const Dfa& dfa, std::size_t count, const Budget& budget = {});
std::vector<Word> first_rejected(const Dfa& dfa, std::size_t count, const Budget& budget = {});

/// The first word that leads to `q`, if any does.
std::optional<Word> first_word_to(const Dfa& dfa, State q);

/// The same machine, started in another of its states.
Dfa started_at(const Dfa& dfa, State q);

}  // namespace nerode
