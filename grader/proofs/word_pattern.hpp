// A word written with exponents, such as `0^p 1^(p + p!)`, `(01)^i` or `w 1 w^R`.
#pragma once

#include "proofs/arithmetic.hpp"

namespace nerode::grader {

struct PatternPiece {
  /// One of these three: a symbol, the name of a word, or a group.
  std::optional<Symbol> symbol;
  std::string word;
  std::vector<PatternPiece> group;

  std::optional<Expression> exponent;
  bool is_reversed = false;
  Place place;
};

using WordPattern = std::vector<PatternPiece>;

/// `words` are the names that stand for words. The exponents are not yet checked. Throws
/// InputError.
WordPattern read_word_pattern(const Token& text, const Alphabet& alphabet, const Strings& words,
                              Notes& notes);

/// Every exponent, from left to right.
std::vector<const Expression*> exponents_of(const WordPattern& pattern);
/// The exponents' constants, and the number of symbols that are written out.
void add_constants(const WordPattern& pattern, std::set<Integer>& constants, const Budget& budget);

/// The piece without its exponent. Every name in it is bound. Both throw Undefined for a negative
/// exponent.
LongWord base_of(const PatternPiece& piece, const Bindings& bindings, const Alphabet& alphabet,
                 const Budget& budget);
LongWord instantiate(const WordPattern& pattern, const Bindings& bindings, const Alphabet& alphabet,
                     const Budget& budget);

}  // namespace nerode::grader
