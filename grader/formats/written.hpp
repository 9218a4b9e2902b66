// A draft, read over an alphabet: the engine's value, with the names and places beside it.
#pragma once

#include <nerode/engine/nfa.hpp>

#include "formats/draft.hpp"
#include "formats/regex_text.hpp"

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

/// For a format that allows one start: several, or none, give way to a new one with ε-moves.
NamedNfa with_one_start(NamedNfa machine);

/// A file with no start is taken for a slip, so a machine that has none gains one.
inline NamedNfa with_a_start(const NamedNfa& machine) {
  return machine.nfa.starts().empty() ? with_one_start(machine) : machine;
}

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

}  // namespace nerode::grader
