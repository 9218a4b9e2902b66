// The little language of terms and conditions that constructions and proofs are written in.
// This is only its syntax: what a name means is up to the problem that reads it.
#pragma once

#include "text/diagnostic.hpp"

namespace nerode::grader {

struct Expression {
  enum class Kind : std::uint8_t {
    name,
    digits,
    quoted,     ///< `'a'`
    tuple,      ///< `(p, q)`
    set,        ///< `{0, 1}`
    sequence,   ///< Things side by side in an argument, as in `δ*(q, a b)`.
    call,       ///< `text(operands)`
    operation,  ///< `text` is its plain spelling: `+`, `mod`, `<=`, `not`, `in`, `!`, `neg`, ...
  };

  Kind kind = Kind::name;
  std::string text;
  Place place;
  std::vector<Expression> operands;

  bool is(std::string_view operation) const { return kind == Kind::operation && text == operation; }
};

/// The piece of `line` from `begin` up to `end`, as one expression. Throws InputError.
/// The text is limited in length, so whatever walks the tree may recurse.
Expression parse_expression(const Token& line, std::size_t begin = 0,
                            std::size_t end = std::string::npos);

/// Throws InputError if the line is too long to be a term or a rule.
void check_line_length(const Token& line);

}  // namespace nerode::grader
