#include "text/source.hpp"

#include <algorithm>

#include "text/unicode.hpp"

namespace nerode::grader {
namespace {

/// YAML's `|` or `>` before lines of text, which may start with the same character.
std::size_t block_header_length(std::string_view raw) {
  if (raw.empty() || !is_one_of(raw[0], "|>")) return 0;
  const std::size_t end = raw.find_first_not_of("+-0123456789 ", 1);
  return end != std::string_view::npos && is_one_of(raw[end], "\n#")
             ? std::min(raw.find('\n', end), raw.size())
             : 0;
}

/// How many bytes of `raw` stand for no character of `understood`.
std::size_t markup_at(std::string_view raw, std::string_view understood) {
  if (raw.starts_with("\\\\") && understood.starts_with('\\') && !understood.starts_with("\\\\"))
    return 1;
  if (raw.starts_with(first_character(understood))) return 0;
  if (raw.starts_with("\\u")) return std::min<std::size_t>(raw.size(), 5);
  const bool is_markup = starts_with_any(raw, {"\"", "'", "“", "”", "‘", "\\", " ", "\t", "\u200B",
                                               "\uFEFF", "\u00AD", "|", ">", "&#13;"});
  const bool is_fold = raw.starts_with('\n') && !understood.starts_with(' ');
  return is_markup || is_fold ? first_character(raw).size() : 0;
}

}  // namespace

Source::Source(std::string name, std::string text, bool is_guessed)
    : name_(std::move(name)), text_(std::move(text)), is_guessed_(is_guessed) {
  for (auto end = text_.find('\n'); end != std::string::npos; end = text_.find('\n', end + 1))
    line_starts_.push_back(end + 1);
}

std::size_t Source::line_of(std::size_t offset) const {
  return static_cast<std::size_t>(std::ranges::upper_bound(line_starts_, offset) -
                                  line_starts_.begin());
}

Place Token::place_of(std::size_t index) const {
  if (!place.source) return place;
  const std::string_view whole = place.source->text();
  std::string_view raw = whole.substr(std::min(place.offset, whole.size()));
  raw.remove_prefix(block_header_length(raw));
  for (std::size_t read = 0; !raw.empty() && read < text.size();) {
    const std::string_view rest = std::string_view(text).substr(read);
    if (const std::size_t markup = markup_at(raw, rest); markup > 0) {
      raw.remove_prefix(markup);
    } else if (read >= index) {
      break;
    } else {
      read += raw.starts_with("→") && rest.starts_with("->") ? 2 : first_character(rest).size();
      raw.remove_prefix(first_character(raw).size());
    }
  }
  return {place.source, whole.size() - raw.size()};
}

Token Token::with_line_breaks() const {
  Token unfolded = *this;
  if (!place.source || !contains(text, " ") ||
      (contains(text, "\n") && place.source->text()[place.offset] == '|'))
    return unfolded;
  const std::string& raw = place.source->text();
  for (std::size_t i = 0, at = place_of(0).offset; i < text.size() && at < raw.size(); ++i) {
    const std::size_t next = std::min(raw.find_first_not_of(" \t\n", at), raw.size());
    if (is_one_of(text[i], " \t\n")) {
      if (contains(std::string_view(raw).substr(at, next - at), "\n")) unfolded.text[i] = '\n';
      at = next;
    } else {
      // A quote or a backslash may have been written twice.
      at = std::min(raw.find(text[i], at), raw.size()) + 1;
    }
  }
  return unfolded;
}

Token token_from(std::string name, std::string_view text) {
  const auto source = std::make_shared<const Source>(std::move(name), normalized(text));
  return {source->text(), {source, 0}};
}

}  // namespace nerode::grader
