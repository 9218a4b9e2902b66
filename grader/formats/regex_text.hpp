// A regex as people type it: with LaTeX, with punctuation round it, and with named parts.
#pragma once

#include "formats/draft.hpp"

namespace nerode::grader {

/// `A = 0+1`. The whole regex is a part too, and may have no name.
struct RegexPart {
  std::string name;
  /// In the engine's own syntax, but for the names of other parts.
  std::string text;
};

/// Each comes after the parts that it names, so the whole regex is the last.
using RegexParts = std::vector<RegexPart>;

/// The last part with all names written out; nothing if that is past the limit on size.
std::optional<std::string> written_out(const RegexParts& parts, const Alphabet& alphabet);

struct WrittenRegex {
  Regex regex;
  /// Where the first ∩, complement or reversal stands.
  std::optional<Place> extended_at;
  /// Only those that are used. If there is one, each character is where it was typed.
  RegexParts parts;
};

/// Throws InputError, as the others here do.
WrittenRegex read_regex(const RegexDraft& draft, const Alphabet& alphabet, Notation notation,
                        Notes& notes);

/// The symbols of a regex whose alphabet is not known, but for the `declared` ones.
Strings symbols_of_regex(const RegexDraft& draft, const Strings& declared, Notation notation);

/// One answer may hold many regexes. Together they may be only as large as a few of the largest.
class RegexAllowance {
 public:
  void take(const Regex& regex, const Place& place);

 private:
  std::uint64_t width_ = 0;
};

}  // namespace nerode::grader
