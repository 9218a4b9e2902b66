// Bytes to text. This is the only place that knows about encodings and line ends.
#pragma once

#include "text/diagnostic.hpp"

namespace nerode::grader {

/// Reads UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends. An encoding that had to be
/// guessed leaves a note. Throws NotText for a file that is not text, and says what it is.
SourcePointer decode(const std::string& name, std::string_view bytes, Notes& notes);

/// Throws InputError if the text has a character that depends on a guess at the encoding.
void refuse_guessed_symbols(const Token& text);

/// Replaces characters that only look like ASCII (`∗`, `→`, `–`, `＋`) with a note, unless they
/// are among `symbols`.
Token without_lookalikes(const Token& token, const Strings& symbols, Notes& notes);

}  // namespace nerode::grader
