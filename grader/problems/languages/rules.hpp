// Rules about the form of an automaton or a grammar, as against its language.
#pragma once

#include "formats/grammar.hpp"
#include "formats/written.hpp"
#include "problems/references/reference.hpp"

namespace nerode::grader {

enum class Linearity : std::uint8_t { either, right, left };

struct Rules {
  std::optional<std::size_t> max_states;
  bool complete = false;
  bool minimal = false;
  Linearity linearity = Linearity::either;
  /// Each rule has one symbol and at most one variable, or is ε.
  bool strict = false;
};

/// The rules, as sentences for a handout.
Strings terms_of(const Rules& rules);

/// Each rule that the automaton breaks, as the end of a sentence that starts with "it".
Strings broken_rules(const WrittenAutomaton& automaton, const Rules& rules);
Strings broken_rules(const RegularGrammar& grammar, const Rules& rules);

/// Notes the first transition that a DFA leaves out.
void note_missing_transitions(const WrittenAutomaton& automaton, Notes& notes);

}  // namespace nerode::grader
