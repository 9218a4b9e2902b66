// Text to formulas. A tree can be as deep as its text is long, and what walks it recurses, so the
// caller limits the length.
#pragma once

#include <nerode/engine/alphabet.hpp>

#include "logic/formula.hpp"

namespace nerode::logic {

/// A term or a condition: the text from `begin` on. Throws Error.
Formula parse_formula(std::string_view text, std::size_t begin = 0);

/// A word with exponents, such as `0^p 1^(p + p!)` or `w 1 w^R`, as a concatenation. `words` are
/// the names that stand for words. Throws Error.
Formula parse_word(std::string_view text, const Alphabet& alphabet,
                   const std::vector<std::string>& words);

}  // namespace nerode::logic
