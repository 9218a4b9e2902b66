// A place in a text that moves forwards, for the readers that have a small grammar.
#pragma once

#include "text/diagnostic.hpp"

namespace nerode::grader {

class Scanner {
 public:
  /// What starts a comment and what ends it, for each kind that the language has.
  using Comments = std::vector<std::pair<std::string_view, std::string_view>>;

  explicit Scanner(SourcePointer source, Comments comments = {})
      : source_(std::move(source)), text_(source_->text()), comments_(std::move(comments)) {}
  /// The same for a part of the text, such as one line.
  Scanner(SourcePointer source, std::string_view part, Comments comments = {});

  std::size_t at = 0;

  std::string_view rest() const { return text_.substr(at); }
  Place place() const { return {source_, at}; }
  /// From `begin` up to here.
  Token since(std::size_t begin) const {
    return {std::string(text_.substr(begin, at - begin)), {source_, begin}};
  }

  // Each of these first passes over spaces and comments.
  bool is_at_end();
  bool sees(std::string_view sign);
  bool take(std::string_view sign);
  /// Throws InputError, with `help`, if the sign is not next.
  void expect(std::string_view sign, const std::string& help);
  /// It is empty if the next byte does not belong.
  Token take_while(bool (*belongs)(char));
  /// What stands between the bracket that is next and its partner. A backslash protects a bracket,
  /// and so do braces round it. Throws InputError.
  Token take_group(char opener, char closer);

  void skip_blanks();

 private:
  bool skip_comment();

  SourcePointer source_;
  std::string_view text_;
  Comments comments_;
};

/// A letter, a digit, `_`, or a part of any character that is not ASCII.
inline bool is_in_name(char c) { return is_letter(c) || is_digit(c) || c == '_' || !is_ascii(c); }

/// `part` points into the source's text.
inline Token token_in(const SourcePointer& source, std::string_view part) {
  return {std::string(part),
          {source, static_cast<std::size_t>(part.data() - source->text().data())}};
}

/// The trimmed lines that are not blank and start with none of the signs.
std::vector<std::string_view> lines_without_comments(std::string_view text,
                                                     std::initializer_list<std::string_view> signs);
/// The first of them, or nothing. It does not look at the rest.
std::string_view first_line(std::string_view text, std::initializer_list<std::string_view> signs);

}  // namespace nerode::grader
