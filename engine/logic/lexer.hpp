#pragma once

#include "logic/characters.hpp"
#include "logic/formula.hpp"

namespace nerode::logic {

struct Lexeme {
  enum class Kind : std::uint8_t { name, digits, quoted, function, sign, end };
  Kind kind;
  /// For a sign, its plain spelling.
  std::string text;
  std::size_t offset;
};

/// The text from `begin` on. The last lexeme is the end. Throws Error.
std::vector<Lexeme> lexemes_of(std::string_view text, std::size_t begin);

}  // namespace nerode::logic
