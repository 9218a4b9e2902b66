#include "text/strings.hpp"

#include <utf8proc.h>

#include <charconv>
#include <locale>
#include <numeric>
#include <sstream>

#include "text/unicode.hpp"

namespace nerode::grader {
namespace {

/// Insertions, deletions, changes and swaps of neighbours.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  std::iota(cost[0].begin(), cost[0].end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    cost[i][0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                             cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost.back().back();
}

bool is_unprintable(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069) || c == 0xFFFE || c == 0xFFFF;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_one_of(text.front(), " \t\r\n"))
    text.remove_prefix(1);
  while (!text.empty() && is_one_of(text.back(), " \t\r\n"))
    text.remove_suffix(1);
  return text;
}

Strings characters(std::string_view text) {
  Strings all;
  while (!text.empty())
    text.remove_prefix(all.emplace_back(first_character(text)).size());
  return all;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const Decoded next = decode_utf8(text);
    width += static_cast<std::size_t>(utf8proc_charwidth(static_cast<int>(next.code_point)));
    text.remove_prefix(next.bytes);
  }
  return width;
}

std::string lower_case(std::string_view text) {
  std::string lower;
  while (!text.empty()) {
    if (is_ascii(text.front())) {
      lower += is_letter(text.front()) ? static_cast<char>(text.front() | 0x20) : text.front();
      text.remove_prefix(1);
      continue;
    }
    const Decoded next = decode_utf8(text);
    append_utf8(lower, static_cast<char32_t>(utf8proc_tolower(static_cast<int>(next.code_point))));
    text.remove_prefix(next.bytes);
  }
  return lower;
}

std::string replaced(std::string_view text, std::string_view old, std::string_view with) {
  std::string result;
  for (auto at = text.find(old); at != std::string_view::npos; at = text.find(old)) {
    result.append(text.substr(0, at)).append(with);
    text.remove_prefix(at + old.size());
  }
  return result.append(text);
}

std::string join(const Strings& items, std::string_view separator) {
  std::string text;
  for (const std::string& item : items)
    text.append(&item == items.data() ? "" : separator).append(item);
  return text;
}

Strings split(std::string_view text, char separator) {
  Strings pieces;
  for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
    pieces.emplace_back(text.substr(0, at));
    text.remove_prefix(at + 1);
  }
  pieces.emplace_back(text);
  return pieces;
}

Strings split_and_trim(std::string_view text, char separator) {
  return mapped(split(text, separator),
                [](const auto& piece) { return std::string(trimmed(piece)); });
}

std::vector<std::string_view> words_in(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size())))
    words.push_back(text.substr(0, text.find_first_of(" \t\n")));
  return words;
}

bool is_among(std::string_view word, std::string_view words) {
  if (word.empty() || contains(word, " ")) return false;
  for (auto at = words.find(word); at != std::string_view::npos; at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

Strings split_outside_brackets(std::string_view text, char separator) {
  Strings pieces;
  std::size_t depth = 0;
  std::size_t begin = 0;
  for (std::size_t i = 0; i <= text.size(); ++i) {
    if (i == text.size() || (text[i] == separator && depth == 0)) {
      pieces.emplace_back(trimmed(text.substr(begin, i - begin)));
      begin = i + 1;
    } else if (is_one_of(text[i], "([{")) {
      ++depth;
    } else if (is_one_of(text[i], ")]}") && depth > 0) {
      --depth;
    }
  }
  return pieces;
}

std::optional<std::uint64_t> to_number(std::string_view text) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(number)
                                                                  : std::nullopt;
}

std::optional<double> to_decimal(std::string_view text) {
  if (text.find_first_not_of("0123456789.") != std::string_view::npos) return std::nullopt;
  // libc++ 19 has no from_chars for a double.
  std::istringstream digits{std::string(text)};
  digits.imbue(std::locale::classic());
  double value = 0;
  return digits >> value && digits.eof() ? std::optional(value) : std::nullopt;
}

std::string folded(std::string_view key) {
  // Each key of each answer comes here several times, and nearly all are plain.
  if (std::ranges::all_of(key, [](char c) { return is_digit(c) || (c >= 'a' && c <= 'z'); }))
    return std::string(key);
  std::string result;
  bool after_break = false;
  for (const char c : lower_case(key)) {
    if (is_one_of(c, "-_ ")) {
      after_break = true;
      continue;
    }
    if (after_break && is_digit(c) && !result.empty() && is_digit(result.back())) result += '-';
    result += c;
    after_break = false;
  }
  return result;
}

std::optional<std::string> nearest(std::string_view text, const Strings& candidates) {
  constexpr std::size_t longest_compared = 64;
  const std::string wanted = folded(text.substr(0, longest_compared));
  std::size_t best = wanted.size() < 5 ? 2 : 3;
  std::optional<std::string> found;
  for (const std::string& candidate : candidates) {
    if (candidate.size() <= longest_compared && candidate != text) {
      const std::size_t distance = edit_distance(wanted, folded(candidate));
      // Any one character is one edit from any other, which says nothing.
      if (distance < best && distance < std::max(wanted.size(), candidate.size())) {
        best = distance;
        found = candidate;
      }
    }
  }
  return found;
}

std::string did_you_mean(std::string_view text, const Strings& candidates, std::string otherwise) {
  const auto found = nearest(text, candidates);
  return found ? "did you mean " + code(*found) + "?" : std::move(otherwise);
}

std::string shortened(std::string_view text, std::size_t most) {
  std::size_t bytes = 0;
  for (; most > 0 && bytes < text.size(); --most)
    bytes += first_character(text.substr(bytes)).size();
  return std::string(text.substr(0, bytes)) + (bytes < text.size() ? "…" : "");
}

std::string code(std::string_view text) { return "`" + shortened(text, 80) + "`"; }

std::string listed(const Strings& items, std::string_view conjunction) {
  constexpr std::size_t most = 16;
  if (items.size() > most) {
    return fmt::format("{} {} {} more", join({items.begin(), items.begin() + most - 2}, ", "),
                       conjunction, items.size() - most + 2);
  }
  if (items.size() < 2) return join(items, "");
  return fmt::format("{} {} {}", join({items.begin(), items.end() - 1}, ", "), conjunction,
                     items.back());
}

std::string listed_as_code(const Strings& items, std::string_view conjunction) {
  return listed(mapped(items, code), conjunction);
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const Decoded next = decode_utf8(text);
    if (!next.valid)
      shown += fmt::format("\\x{:02X}", static_cast<unsigned char>(text.front()));
    else if (is_unprintable(next.code_point))
      shown += fmt::format("\\u{:04X}", static_cast<std::uint32_t>(next.code_point));
    else
      shown += text.substr(0, next.bytes);
    text.remove_prefix(next.bytes);
  }
  return shown;
}

std::string printable_lines(std::string_view text) {
  return join(mapped(split(text, '\n'), printable), "\n");
}

std::string digest_of(std::string_view bytes) {
  // FNV-1a. Saved adjustments hold these, so it must never change.
  std::uint64_t hash = 0xCBF29CE484222325ULL;
  for (const char c : bytes)
    hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3ULL;
  return fmt::format("{:016x}", hash);
}

}  // namespace nerode::grader
