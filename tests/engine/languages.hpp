// Shorthand for the engine's tests.
#pragma once

#include <gmock/gmock.h>

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/equivalence.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/patterns.hpp>
#include <nerode/engine/regex_syntax.hpp>
#include <nerode/engine/simulate.hpp>
#include <nerode/engine/thompson.hpp>
#include <nerode/properties/domains.hpp>
#include <nerode/properties/gtest.hpp>

namespace nerode::tests {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Texts = std::vector<std::string>;

inline Alphabet bits() { return Alphabet::of("01"); }

inline Nfa nfa_of(std::string_view regex, const Alphabet& alphabet = bits(),
                  Notation notation = Notation::textbook) {
  return to_nfa(parse_regex(regex, alphabet, notation), alphabet);
}

inline Dfa dfa_of(std::string_view regex, const Alphabet& alphabet = bits()) {
  return minimal_dfa(nfa_of(regex, alphabet));
}

inline Word word_of(std::string_view text, const Alphabet& alphabet = bits()) {
  return alphabet.read(text).value();
}

inline Texts spelt(const std::vector<Word>& words, const Alphabet& alphabet = bits()) {
  Texts texts;
  for (const Word& word : words)
    texts.push_back(alphabet.spell(word));
  return texts;
}

/// The first hundred words, which for a small finite language are all of them.
inline Texts words_in(const Nfa& nfa) {
  return spelt(first_accepted(minimal_dfa(nfa), 100), nfa.alphabet());
}

inline bool holds(const Nfa& nfa, std::string_view word) {
  return accepts(nfa, word_of(word, nfa.alphabet()));
}

inline testing::AssertionResult is_language(const Nfa& nfa, std::string_view regex) {
  const properties::Check check = properties::same_language(nfa, nfa_of(regex, nfa.alphabet()));
  return testing::AssertionResult(check.holds) << check.why_not;
}

inline std::vector<State> states_of(std::initializer_list<std::size_t> numbers) {
  std::vector<State> states;
  for (const std::size_t number : numbers)
    states.push_back(to_state(number));
  return states;
}

inline std::string repeated(std::string_view piece, std::size_t times) {
  std::string text;
  for (; times > 0; --times)
    text += piece;
  return text;
}

}  // namespace nerode::tests
