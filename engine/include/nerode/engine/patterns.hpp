// Automata for the languages that exercises describe in words.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode {

/// Σ*.
Nfa all_words(const Alphabet& alphabet);
/// Exactly these words, as a tree of their prefixes.
Nfa from_words(const std::vector<Word>& words, const Alphabet& alphabet);

Nfa starting_with(const Word& word, const Alphabet& alphabet);
Nfa ending_with(const Word& word, const Alphabet& alphabet);
Nfa containing(const Word& word, const Alphabet& alphabet);

/// The numbers in a range that leave a given remainder.
struct CountCondition {
  std::size_t at_least = 0;
  std::optional<std::size_t> at_most;
  std::size_t modulo = 1;
  std::size_t remainder = 0;
};

/// The words in which the number of symbols from `counted` meets the condition.
Dfa with_count(const std::vector<Symbol>& counted, const CountCondition& condition,
               const Alphabet& alphabet, const Budget& budget = {});

/// How to read a word as a numeral, with the most significant digit first. ε has the value 0.
struct Numerals {
  std::size_t base = 2;
  /// The value of each symbol.
  std::vector<std::size_t> digits;
};

/// The numerals whose value leaves `remainder` when it is divided by `modulo`.
Dfa with_value(const Numerals& numerals, std::size_t modulo, std::size_t remainder,
               const Alphabet& alphabet, const Budget& budget = {});

}  // namespace nerode
