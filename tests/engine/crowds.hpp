// The generators make small machines over few symbols. A crowded machine has the same language, but
// each of its lists starts with many entries that make no difference: symbols, states, starts,
// moves.
#pragma once

#include "engine/languages.hpp"

namespace nerode::tests {

inline constexpr std::size_t crowd = 7;

/// Symbols that no accepted word has, and then the alphabet's own.
inline Alphabet crowded(const Alphabet& alphabet) {
  return join(Alphabet::of("tuvwxyz"), alphabet);
}

inline Symbol crowded(Symbol a) { return a == epsilon ? a : to_symbol(crowd + a); }

inline Word crowded(Word word) {
  std::ranges::transform(word, word.begin(), [](Symbol a) { return crowded(a); });
  return word;
}

/// Its first states lead nowhere, and nothing leads to the next ones. The NFA's own come last.
inline Nfa crowded(const Nfa& nfa) {
  const Alphabet alphabet = crowded(nfa.alphabet());
  const auto own = [](State q) { return to_state((2 * crowd) + q); };
  NfaBuilder parts{.accepting = std::vector<bool>(2 * crowd)};
  for (const State q : nfa.states())
    parts.add_state(nfa.is_accepting(q));
  for (const State q : nfa.starts())
    parts.starts.push_back(own(q));
  for (const auto& [from, a, to] : nfa.transitions())
    parts.add(own(from), crowded(a), own(to));
  for (const State sink : IdRange<State>(crowd)) {
    parts.starts.push_back(sink);
    for (const State q : nfa.states()) {
      for (const Symbol a : {to_symbol(sink), to_symbol(alphabet.size() - 1), epsilon})
        parts.add(own(q), a, sink);
      parts.add(to_state(crowd + sink), epsilon, own(q));
    }
  }
  return parts.build(alphabet);
}

/// Each new symbol leads to a trap of its own. The DFA's states come last.
inline Dfa crowded(const Dfa& dfa) {
  const Alphabet alphabet = crowded(dfa.alphabet());
  const auto own = [&](State q) { return q == dfa.dead() ? no_state : to_state(crowd + q); };
  std::vector<State> table;
  std::vector<bool> accepting(crowd);
  for (const State trap : IdRange<State>(crowd))
    table.insert(table.end(), alphabet.size(), trap);
  for (const State q : dfa.states()) {
    accepting.push_back(dfa.is_accepting(q));
    for (const State trap : IdRange<State>(crowd))
      table.push_back(trap);
    for (const Symbol a : dfa.alphabet().symbols())
      table.push_back(own(dfa.next(q, a)));
  }
  return {alphabet, table, own(dfa.start()), accepting};
}

/// Back over the alphabet, without the moves on any other symbol.
inline Nfa narrowed(const Nfa& nfa, const Alphabet& alphabet) {
  NfaBuilder parts{{}, nfa.starts(), nfa.accepting()};
  for (const auto& [from, a, to] : nfa.transitions())
    if (const auto own = a == epsilon ? a : alphabet.find(nfa.alphabet().name(a)))
      parts.add(from, *own, to);
  return parts.build(alphabet);
}

}  // namespace nerode::tests
