// Sets and statements, as a textbook prints them: `{ w : count(01, w) = 2 }`, `(A ∪ B)* = (A*
// B*)*`.
//
// What these give has its sorts. No name is bound twice, and each set lists its own names.
#pragma once

#include <map>
#include <nerode/engine/regex_syntax.hpp>

#include "logic/formula.hpp"

namespace nerode::logic {

/// What decides how a text is read.
struct Vocabulary {
  Alphabet alphabet;
  Notation notation = Notation::textbook;
  /// The names of the languages that are given or defined.
  std::vector<std::string> languages;
  /// The words and numbers that have values from outside.
  std::map<std::string, Sort> values;
};

// What walks a formula recurses, so the caller limits the text's length. Both throw Error.

/// Only the vocabulary's names are free in it.
Formula parse_language(std::string_view text, const Vocabulary& vocabulary);
/// Its free names mean "for all".
Formula parse_statement(std::string_view text, const Vocabulary& vocabulary);

/// What is allowed but is likely to be a slip, such as a symbol of another alphabet. In doubts.cpp.
std::vector<Error> doubts_about(const Formula& formula);

/// The digit that a symbol is, if it is one in that base. `value` passes over the others.
std::optional<std::size_t> digit_of(std::string_view symbol, std::size_t base);

}  // namespace nerode::logic
