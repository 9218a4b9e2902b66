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

/// The symbols of a regex whose alphabet is unknown, sorted. Each is one character, and ASCII
/// letters and digits always count. Throws RegexError.
std::vector<std::string> symbols_used(std::string_view text, Notation notation);

/// Text that parses back to an equal regex, with no brackets but those that it needs.
std::string to_string(const Regex& regex, const Alphabet& alphabet,
                      Notation notation = Notation::textbook);

}  // namespace nerode
