#include "text/yaml/scanning.hpp"

#include <algorithm>
#include <array>

namespace nerode::grader {
namespace {

using QuoteFamily = std::array<std::string_view, 4>;
constexpr QuoteFamily double_quotes{"\"", "“", "”", "„"};
constexpr QuoteFamily single_quotes{"'", "‘", "’", "‚"};

std::size_t quote_length(std::string_view text, const QuoteFamily& family) {
  const auto found =
      std::ranges::find_if(family, [&](auto quote) { return text.starts_with(quote); });
  return found == family.end() ? 0 : found->size();
}

}  // namespace

bool is_null_spelling(std::string_view text) {
  return text == "~" || text == "null" || text == "Null" || text == "NULL";
}

std::optional<std::size_t> quoted_length(std::string_view text) {
  const char quote = text.front();
  for (std::size_t i = 1; i < text.size(); ++i)
    if ((quote == '"' && text[i] == '\\') || (quote == '\'' && text.substr(i).starts_with("''")))
      ++i;
    else if (text[i] == quote)
      return i + 1;
  return std::nullopt;
}

std::optional<std::size_t> bracketed_length(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t i = 0; i < text.size() && text[i] != '\n'; ++i) {
    const char c = text[i];
    if (c == '(' || c == '[' || c == '{') {
      ++depth;
    } else if (c == ')' || c == ']' || c == '}') {
      if (depth <= 1) {
        const bool matches =
            (text.front() == '(') == (c == ')') && (text.front() == '[') == (c == ']');
        return matches ? std::optional(i + 1) : std::nullopt;
      }
      --depth;
    } else if (c == '\\') {
      ++i;
    } else if ((c == '"' || c == '\'') && i > 0 && is_one_of(text[i - 1], " [{,:")) {
      const auto length = quoted_length(text.substr(i));
      if (!length) return std::nullopt;
      i += *length - 1;
    }
  }
  return std::nullopt;
}

bool follows_a_value(std::string_view text) {
  const std::size_t next = text.find_first_not_of(' ');
  return next == std::string_view::npos || is_one_of(text[next], ",]}:\n") ||
         (text[next] == '#' && next > 0);
}

std::optional<CurlyQuoted> curly_quoted(std::string_view line) {
  if (line.empty() || (is_ascii(line.front()) && line.front() != '"' && line.front() != '\''))
    return std::nullopt;
  const QuoteFamily& family = quote_length(line, double_quotes) > 0 ? double_quotes : single_quotes;
  const std::size_t opener = quote_length(line, family);
  for (std::size_t i = opener; opener > 0 && i < line.size(); ++i) {
    const std::size_t closer = quote_length(line.substr(i), family);
    if (closer > 0 && follows_a_value(line.substr(i + closer))) {
      if (opener == 1 && closer == 1) return std::nullopt;
      return CurlyQuoted{line.substr(opener, i - opener), i + closer};
    }
  }
  return std::nullopt;
}

std::string_view before_comment(std::string_view line) {
  line = line.substr(0, line.find(" #"));
  return line.substr(0, line.find_last_not_of(' ') + 1);
}

std::string in_single_quotes(std::string_view text) {
  return "'" + replaced(text, "'", "''") + "'";
}

}  // namespace nerode::grader
