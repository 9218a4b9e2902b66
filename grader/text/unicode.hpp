// The parts of utf8proc that the grader uses, on C++ strings.
#pragma once

#include <string>
#include <string_view>

namespace nerode::grader {

struct Decoded {
  char32_t code_point;
  std::size_t bytes;
  bool valid;
};

/// The first character of text that is not empty. A stray byte is one invalid character.
Decoded decode_utf8(std::string_view text);
void append_utf8(std::string& text, char32_t code_point);

/// Valid UTF-8 in composed form (NFC). A byte that is not UTF-8 is taken as Windows-1252.
std::string normalized(std::string_view bytes);
bool is_utf8(std::string_view bytes);
/// For comparing names: `ÉLÉA` gives `elea`.
std::string without_case_or_accents(std::string_view text);

}  // namespace nerode::grader
