// Regex text as tokens. Everything that depends on the notation or the alphabet is settled here,
// so that the parser has one small grammar.
#pragma once

#include <nerode/engine/regex_syntax.hpp>

namespace nerode {

class RegexLexer {
 public:
  /// With no alphabet, whatever is not an operator is a symbol of one character.
  RegexLexer(std::string_view text, const Alphabet* alphabet, Notation notation);

  RegexToken next();
  const std::vector<RegexRemark>& notes() const { return notes_; }
  void note(std::size_t offset, const std::string& message, std::string help = {});
  [[noreturn]] void fail(std::size_t offset, std::string message, std::string help) const;

 private:
  std::string_view rest() const { return text_.substr(position_); }
  bool take(std::string_view prefix);
  void skip_spaces();

  [[noreturn]] void fail_on_symbol(std::size_t offset, std::string_view name) const;

  RegexToken read();
  std::optional<std::string> take_symbol();
  std::optional<RegexToken> read_operator();
  std::optional<RegexToken> read_posix_operator();
  std::optional<RegexToken> read_alias();
  std::optional<RegexToken> read_superscript();
  RegexToken read_escape();
  /// `\d` and `\w`, after the backslash.
  std::optional<RegexToken> read_shorthand();
  bool is_operator_in_class(std::size_t offset) const;
  RegexToken read_exponent();
  RegexToken read_bounds();
  RegexToken read_class();
  std::string read_class_member();
  void add_range(RegexToken& token, const std::string& low, const std::string& high) const;
  std::optional<std::size_t> read_number();
  void refuse_ambiguous_power(std::size_t first_digit) const;

  std::string_view text_;
  const Alphabet* alphabet_;
  Notation notation_;
  std::size_t position_ = 0;
  std::size_t token_start_ = 0;
  std::size_t open_sets_ = 0;
  std::vector<RegexRemark> notes_;
};

}  // namespace nerode
