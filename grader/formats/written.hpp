// A draft, read over an alphabet: the engine's value, with the names and places beside it.
#pragma once

#include <nerode/engine/nfa.hpp>

#include "formats/draft.hpp"

namespace nerode::grader {

struct NamedNfa {
  Nfa nfa;
  /// One distinct name a state.
  Strings names;
};

/// Names the states q0, q1, and so on.
NamedNfa numbered(const Nfa& nfa);
Strings names_of(const StateSet& states, const Strings& names);
/// "{q0, q1}".
std::string set_name(const StateSet& states, const Strings& names);
/// With names for a GNFA's new start and end.
Strings with_start_and_end(Strings names);
/// `wanted`, with as many primes as it takes to differ from all the names.
std::string fresh_name(std::string wanted, const Strings& names);

struct WrittenAutomaton {
  NamedNfa machine;
  /// Where each state was first named. The states after these spell out labels that are words.
  std::vector<Place> places;
  /// The same machine, if it is deterministic; and otherwise the first place where it is not.
  std::optional<Dfa> dfa;
  std::optional<Diagnostic> why_not_dfa;
};

/// With `as_dfa`, a label that is a word is an error, unless the file is JFLAP's.
WrittenAutomaton read_automaton(const AutomatonDraft& draft, const Alphabet& alphabet, bool as_dfa,
                                Notes& notes);

struct WrittenRegex {
  Regex regex;
  /// Where the first ∩, complement or reversal stands.
  std::optional<Place> extended_at;
};

/// One answer may hold many regexes. Together they may be only as large as a few of the largest.
class RegexAllowance {
 public:
  /// Throws InputError.
  void take(const Regex& regex, const Place& place);

 private:
  std::uint64_t width_ = 0;
};

WrittenRegex read_regex(const RegexDraft& draft, const Alphabet& alphabet, Notation notation,
                        Notes& notes);

}  // namespace nerode::grader
