// Just enough UTF-8 to step through text by characters. Malformed bytes are never an error here:
// they make up a "character" that is no symbol and no operator.
#pragma once

#include <algorithm>
#include <string_view>

namespace nerode {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool continues_character(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }

inline std::string_view first_character(std::string_view text) {
  std::size_t bytes = 1;
  while (bytes < text.size() && continues_character(text[bytes]))
    ++bytes;
  return text.substr(0, bytes);
}

inline std::size_t character_count(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, continues_character));
}

}  // namespace nerode
