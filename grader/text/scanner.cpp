#include "text/scanner.hpp"

namespace nerode::grader {

Scanner::Scanner(SourcePointer source, std::string_view part, Comments comments)
    : Scanner(std::move(source), std::move(comments)) {
  at = static_cast<std::size_t>(part.data() - text_.data());
  text_ = text_.substr(0, at + part.size());
}

bool Scanner::skip_comment() {
  const auto kind = std::ranges::find_if(
      comments_, [&](const auto& ends) { return rest().starts_with(ends.first); });
  if (kind == comments_.end()) return false;
  const std::size_t end = text_.find(kind->second, at + kind->first.size());
  if (end == std::string_view::npos && kind->second != "\n")
    fail(place(), "this comment is never closed", "add " + code(kind->second));
  at = end == std::string_view::npos ? text_.size() : end + kind->second.size();
  return true;
}

void Scanner::skip_blanks() {
  while (at < text_.size())
    if (is_one_of(text_[at], " \t\n"))
      ++at;
    else if (rest().starts_with("\u00A0"))
      at += 2;
    else if (!skip_comment())
      return;
}

bool Scanner::is_at_end() {
  skip_blanks();
  return rest().empty();
}

bool Scanner::sees(std::string_view sign) {
  skip_blanks();
  return rest().starts_with(sign);
}

bool Scanner::take(std::string_view sign) {
  const bool found = sees(sign);
  at += found ? sign.size() : 0;
  return found;
}

void Scanner::expect(std::string_view sign, const std::string& help) {
  if (!take(sign)) fail(place(), fmt::format("expected {} here", code(sign)), help);
}

Token Scanner::take_while(bool (*belongs)(char)) {
  skip_blanks();
  const std::size_t begin = at;
  while (at < text_.size() && belongs(text_[at]) && !rest().starts_with("\u00A0"))
    ++at;
  return since(begin);
}

Token Scanner::take_group(char opener, char closer) {
  skip_blanks();
  const Place opened = place();
  Token inside{"", {source_, ++at}};
  for (int depth = 1, braces = 0; at < text_.size();) {
    if (skip_comment()) continue;
    const char c = text_[at++];
    if (braces == 0) depth += (c == opener ? 1 : 0) - (c == closer ? 1 : 0);
    if (depth == 0) return inside;
    if (opener != '{') braces += (c == '{' ? 1 : 0) - (c == '}' ? 1 : 0);
    inside.text += c;
    if (c == '\\' && at < text_.size()) inside.text += text_[at++];
  }
  fail(opened, fmt::format("this `{}` is never closed", opener), fmt::format("add a `{}`", closer));
}

std::vector<std::string_view> lines_without_comments(
    std::string_view text, std::initializer_list<std::string_view> signs) {
  std::vector<std::string_view> lines = mapped(lines_of(text), trimmed);
  std::erase_if(
      lines, [&](std::string_view line) { return line.empty() || starts_with_any(line, signs); });
  return lines;
}

std::string_view first_line(std::string_view text, std::initializer_list<std::string_view> signs) {
  for (text = trimmed(text); starts_with_any(text, signs);)
    text = trimmed(text.substr(std::min(text.find('\n'), text.size())));
  return trimmed(text.substr(0, text.find('\n')));
}

}  // namespace nerode::grader
