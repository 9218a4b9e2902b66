// The marks that are typed with a regex and are no part of it.
#pragma once

#include <nerode/engine/regex_syntax.hpp>

#include "text/diagnostic.hpp"

namespace nerode::grader {

/// With spaces in the place of LaTeX's fonts and delimiters, backticks and a final full stop, so
/// that all else keeps its offset. A symbol is never markup. The alphabet is null if it is not
/// known.
std::string without_markup(std::string text, const Alphabet* alphabet, Notation notation);

/// Throws InputError if the text is plainly prose, or a format that is not known.
void refuse_other_text(const Token& text, const Alphabet* alphabet);

}  // namespace nerode::grader
