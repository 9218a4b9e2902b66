// Regexes as text. `a+b` is valid in both notations and means two things, so the caller always
// says which one is in force.
#pragma once

#include <nerode/engine/regex.hpp>
#include <stdexcept>

namespace nerode {

enum class Notation : std::uint8_t { textbook, posix };

inline constexpr std::size_t max_regex_nesting = 500;
inline constexpr std::size_t max_regex_width = 100'000;

/// A remark on one place in a regex's text.
struct RegexRemark {
  std::size_t offset = 0;  ///< In bytes, from 0.
  std::size_t column = 1;  ///< In characters, from 1.
  std::string message;
  std::string help;
};

class RegexError : public std::runtime_error {
 public:
  explicit RegexError(RegexRemark remark);
  const RegexRemark& remark() const { return remark_; }

 private:
  RegexRemark remark_;
};

struct ParsedRegex {
  Regex regex;
  /// Spellings that were accepted but could be meant otherwise, such as `e` for ε.
  std::vector<RegexRemark> notes;
  /// Where the first ∩, complement or reversal stands.
  std::optional<std::size_t> extended_at;
};

/// Throws RegexError.
ParsedRegex read_regex(std::string_view text, const Alphabet& alphabet, Notation notation);
/// `read_regex` without the remarks.
Regex parse_regex(std::string_view text, const Alphabet& alphabet,
                  Notation notation = Notation::textbook);

struct RegexToken {
  enum class Kind : std::uint8_t {
    symbols,  ///< One of `names`; or, if `negated`, any symbol but those.
    empty_word,
    empty_set,
    open,
    close,
    open_set,
    close_set,
    comma,
    union_of,
    concat,
    intersection,
    complement,
    reversal,
    repeat,  ///< From `least` to `most` times. Star, plus and `?` are repeats too.
    end,
  };

  Kind kind = Kind::end;
  /// Where it stands in the text that was read, in bytes, and that piece of the text.
  std::size_t offset = 0;
  std::string_view text;
  std::vector<std::string> names;
  bool negated = false;
  std::size_t least = 0;
  std::optional<std::size_t> most;
};

/// The tokens of the text, without the last, `end`. They need not form a regex. Throws RegexError.
std::vector<RegexToken> regex_tokens(std::string_view text, const Alphabet& alphabet,
                                     Notation notation);

/// The symbols of a regex whose alphabet is unknown, sorted. Each is one character, and ASCII
/// letters and digits always count. Throws RegexError.
std::vector<std::string> symbols_used(std::string_view text, Notation notation);

/// Text that parses back to an equal regex, with no brackets but those that it needs.
std::string to_string(const Regex& regex, const Alphabet& alphabet,
                      Notation notation = Notation::textbook);

}  // namespace nerode
