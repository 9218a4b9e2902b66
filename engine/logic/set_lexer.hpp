// Sets and statements as lexemes. A name is one letter, so `xy` is two names, and a letter of the
// alphabet is a symbol. LaTeX and the mathematical signs become the plain spellings.
#pragma once

#include "logic/lexer.hpp"
#include "logic/sets.hpp"

namespace nerode::logic {

/// Symbols are `quoted`, but digits stay `digits`, since they may be a number. Throws Error.
std::vector<Lexeme> set_lexemes_of(std::string_view text, const Vocabulary& vocabulary);

}  // namespace nerode::logic
