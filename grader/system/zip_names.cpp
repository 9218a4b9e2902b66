#include "system/zip_names.hpp"

#include <iconv.h>

#include <optional>

#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace nerode::grader {
namespace {

unsigned byte_of(char c) { return static_cast<unsigned char>(c); }

bool is_letter_in_cp437(char c) {
  return (byte_of(c) >= 0x80 && byte_of(c) <= 0xA5) || byte_of(c) == 0xE1;
}

/// Latin names are valid Shift-JIS by chance. There an accented letter stands among plain ones,
/// while Japanese characters stand apart from them, or several together.
bool looks_like_shift_jis(std::string_view bytes) {
  const auto leads = [](unsigned b) {
    return (b >= 0x81 && b <= 0x9F) || (b >= 0xE0 && b <= 0xEF);
  };
  bool has_word = false;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const std::size_t begin = i;
    for (; i + 1 < bytes.size() && leads(byte_of(bytes[i])); i += 2)
      if (byte_of(bytes[i]) == 0x82 && is_letter(bytes[i + 1])) return false;
    // Such a byte is common in Chinese and Korean names, and hardly ever in Japanese ones.
    if (i < bytes.size() && !is_ascii(bytes[i])) return false;
    const bool stands_apart =
        (begin == 0 || !is_letter(bytes[begin - 1])) && (i == bytes.size() || !is_letter(bytes[i]));
    const std::string_view run = bytes.substr(begin, i - begin);
    const auto is_latin = [](char c) { return is_letter(c) || is_letter_in_cp437(c); };
    has_word =
        has_word || (!run.empty() &&
                     (stands_apart || (run.size() >= 4 && !std::ranges::all_of(run, is_latin))));
  }
  return has_word;
}

/// Nothing if it is not valid, or if the system has no table for it.
std::optional<std::string> from_shift_jis(std::string bytes) {
  iconv_t converter = iconv_open("UTF-8", "CP932");
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text(3 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  iconv(converter, &in, &unread, &out, &room);
  iconv_close(converter);
  return unread == 0 ? std::optional(text.substr(0, text.size() - room)) : std::nullopt;
}

std::string from_cp437(std::string_view bytes, bool has_slashes) {
  constexpr std::u32string_view upper =
      U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»"
      U"░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
      U"αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    // It may be half of a character in some other encoding, and must then part no folders.
    const bool ends_a_latin_name =
        i > 1 && is_letter_in_cp437(bytes[i - 1]) && is_letter(bytes[i - 2]) &&
        std::ranges::all_of(bytes, [](char c) { return is_ascii(c) || is_letter_in_cp437(c); });
    const bool is_half =
        bytes[i] == '\\' && i > 0 && !is_ascii(bytes[i - 1]) && (has_slashes || !ends_a_latin_name);
    append_utf8(text, is_half              ? U'＼'
                      : is_ascii(bytes[i]) ? byte_of(bytes[i])
                                           : upper[byte_of(bytes[i]) - 0x80]);
  }
  return text;
}

}  // namespace

ZipName decode_zip_name(std::string_view bytes) {
  Strings parts = split(bytes, '/');
  for (std::string& part : parts) {
    if (is_utf8(part)) continue;
    const auto japanese = looks_like_shift_jis(part) ? from_shift_jis(part) : std::nullopt;
    part = japanese.value_or(from_cp437(part, parts.size() > 1));
  }
  return {replaced(normalized(join(parts, "/")), "\\", "/"), !is_utf8(bytes)};
}

}  // namespace nerode::grader
