#include "text/yaml/escapes.hpp"

#include "text/unicode.hpp"

namespace nerode::grader {

bool is_latex_command(std::string_view after_backslash) {
  static const Strings commands = split(
      "nabla natural ncong nearrow neg neq newcommand newline nexists ngeq ngtr nleftarrow nleq "
      "nless nmid noindent nolimits nonumber normalsize not notin nparallel nprec nrightarrow "
      "nsim nsubset nsubseteq nsupset nsupseteq nvdash rangle rbrace rbrack rceil ref rfloor rho "
      "right rightarrow rightharpoonup rightleftharpoons rightsquigarrow rlap rm rVert rvert tag "
      "tan tau tbinom text textbf textit textnormal textrm textsc textsf textstyle "
      "textsuperscript texttt tfrac therefore theta tilde times tiny top triangle triangleleft "
      "triangleq triangleright tt twoheadrightarrow",
      ' ');
  const auto end = std::ranges::find_if_not(after_backslash, is_letter);
  const std::string_view name(after_backslash.begin(), end);
  // A line may well start with "e.g." or "i)".
  const bool is_short = name == "ne" || name == "ni" || name == "nu" || name == "to";
  return is_short ? end != after_backslash.end() && !is_one_of(*end, ".)")
                  : std::ranges::count(commands, name) > 0;
}

bool is_kept_escape(std::string_view after_backslash) {
  const auto has_hex = [&](char letter, std::size_t digits) {
    return after_backslash.starts_with(letter) && after_backslash.size() > digits &&
           after_backslash.substr(1, digits).find_first_not_of("0123456789abcdefABCDEF") ==
               std::string_view::npos;
  };
  return has_hex('x', 2) || has_hex('u', 4) || has_hex('U', 8) ||
         is_one_of(after_backslash.front(), "\\\"/nrt\n");
}

bool doubles_backslashes(std::string_view quoted) {
  for (auto at = quoted.find("\\\\"); at != std::string_view::npos;
       at = quoted.find("\\\\", at + 2)) {
    if (at + 2 < quoted.size() && is_letter(quoted[at + 2])) return true;
  }
  return false;
}

std::optional<std::string> from_surrogate_pair(std::string_view text) {
  if (text.size() < 12 || text[1] != 'u' || text.substr(6, 2) != "\\u" ||
      !is_kept_escape(text.substr(1)) || !is_kept_escape(text.substr(7))) {
    return std::nullopt;
  }
  const auto high = std::stoul(std::string(text.substr(2, 4)), nullptr, 16);
  const auto low = std::stoul(std::string(text.substr(8, 4)), nullptr, 16);
  if (high >> 10U != 0x36 || low >> 10U != 0x37) return std::nullopt;
  std::string character;
  append_utf8(character,
              static_cast<char32_t>(0x10000 + ((high & 0x3FFU) << 10U) + (low & 0x3FFU)));
  return character;
}

}  // namespace nerode::grader
