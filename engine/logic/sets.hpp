// Sets and statements, as a textbook prints them: `{ w : count(01, w) = 2 }`, `(A ∪ B)* = (A*
// B*)*`.
//
// What these give has its sorts. No name is bound twice, and each set lists its own names.
#pragma once

#include <nerode/engine/regex_syntax.hpp>

#include "logic/formula.hpp"

namespace nerode::logic {

/// What decides how a text is read.
struct Vocabulary {
  Alphabet alphabet;
  Notation notation = Notation::textbook;
  /// The names of the languages that are given or defined.
  std::vector<std::string> languages;
};

// What walks a formula recurses, so the caller limits the text's length. Both throw Error.

/// Only the vocabulary's languages are free in it.
Formula parse_language(std::string_view text, const Vocabulary& vocabulary);
/// Its free names mean "for all".
Formula parse_statement(std::string_view text, const Vocabulary& vocabulary);

/// Names that are allowed but are likely to be slips, such as a symbol of another alphabet.
std::vector<Error> doubtful_names(const Formula& formula);

/// The digit that a symbol is, if it is one in that base. `value` passes over the others.
std::optional<std::size_t> digit_of(std::string_view symbol, std::size_t base);

}  // namespace nerode::logic
