// The words, exponents and conditions of a proof: read, and checked so that they can be evaluated.
#pragma once

#include "formats/formulas.hpp"
#include "logic/evaluator.hpp"

namespace nerode::grader {

using logic::Evaluator;
using logic::LongWord;
using logic::number_text;
using logic::Undefined;

/// The names that a formula may use.
struct Names {
  Alphabet alphabet;
  Strings numbers;
  Strings words;
};

/// The whole word, in a `where`, unless the pattern has a variable of that name.
inline constexpr std::string_view whole_word = "w";
/// The name under which the whole word is always bound, for `count(0)`.
inline constexpr std::string_view whole_word_key = "the word";

/// A formula, and the text that its offsets are in.
struct WrittenFormula {
  Token line;
  Formula formula;
};

// Each throws InputError.

/// A word with exponents. `words` are the names that stand for words.
WrittenFormula read_word_pattern(const Token& text, const Alphabet& alphabet, const Strings& words,
                                 Notes& notes);
Formula with_checked_exponents(const WrittenFormula& word, const Strings& numbers);
Formula with_checked_sorts(const WrittenFormula& term, Sort sort, const Names& names);

}  // namespace nerode::grader
