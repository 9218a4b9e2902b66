#include "text/source.hpp"

#include <algorithm>

#include "text/unicode.hpp"

namespace nerode::grader {
namespace {

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> prefixes) {
  return std::ranges::any_of(prefixes, [&](std::string_view p) { return text.starts_with(p); });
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

Source::Source(std::string name, std::string text)
    : name_(std::move(name)), text_(std::move(text)) {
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

Token token_from(std::string name, std::string_view text) {
  const auto source = std::make_shared<const Source>(std::move(name), normalized(text));
  return {source->text(), {source, 0}};
}

}  // namespace nerode::grader
