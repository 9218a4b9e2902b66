#include <algorithm>
#include <map>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/patterns.hpp>
#include <stdexcept>

namespace nerode {

Nfa all_words(const Alphabet& alphabet) {
  return to_nfa(Dfa(alphabet, std::vector<State>(alphabet.size(), State{0}), State{0}, {true}));
}

Nfa from_words(const std::vector<Word>& words, const Alphabet& alphabet) {
  NfaBuilder tree;
  tree.starts = {tree.add_state()};
  std::map<std::pair<State, Symbol>, State> children;
  for (const Word& word : words) {
    State q{0};
    for (const Symbol a : word) {
      const auto [child, is_new] = children.try_emplace({q, a}, no_state);
      if (is_new) {
        child->second = tree.add_state();
        tree.add(q, a, child->second);
      }
      q = child->second;
    }
    tree.accepting[q] = true;
  }
  return tree.build(alphabet);
}

Nfa starting_with(const Word& word, const Alphabet& alphabet) {
  return concatenate(from_words({word}, alphabet), all_words(alphabet));
}

Nfa ending_with(const Word& word, const Alphabet& alphabet) {
  return concatenate(all_words(alphabet), from_words({word}, alphabet));
}

Nfa containing(const Word& word, const Alphabet& alphabet) {
  return concatenate(all_words(alphabet), starting_with(word, alphabet));
}

Dfa with_count(const std::vector<Symbol>& counted, const CountCondition& condition,
               const Alphabet& alphabet, const Budget& budget) {
  if (condition.modulo == 0) throw std::invalid_argument("a count cannot be taken modulo 0");
  // State i has counted i. Past `settled` only the remainder matters, so the count goes round.
  const std::size_t settled = condition.at_most ? *condition.at_most + 1 : condition.at_least;
  const std::size_t size = settled + (condition.at_most ? 1 : condition.modulo);
  std::vector<State> table;
  std::vector<bool> accepting;
  for (std::size_t i = 0; i < size; ++i) {
    budget.add_state(8 * alphabet.size());
    accepting.push_back(i >= condition.at_least && i <= condition.at_most.value_or(i) &&
                        i % condition.modulo == condition.remainder);
    const std::size_t more = i + 1 == size ? settled : i + 1;
    for (const Symbol a : alphabet.symbols())
      table.push_back(to_state(std::ranges::count(counted, a) > 0 ? more : i));
  }
  return {alphabet, table, State{0}, std::move(accepting)};
}

Dfa with_value(const Numerals& numerals, std::size_t modulo, std::size_t remainder,
               const Alphabet& alphabet, const Budget& budget) {
  std::vector<State> table;
  std::vector<bool> accepting;
  for (std::size_t value = 0; value < modulo; ++value) {
    budget.add_state(8 * alphabet.size());
    accepting.push_back(value == remainder);
    for (const std::size_t digit : numerals.digits)
      table.push_back(to_state(((value * numerals.base) + digit) % modulo));
  }
  return {alphabet, table, State{0}, std::move(accepting)};
}

}  // namespace nerode
