// Rules about the form of an automaton, as against its language.
#pragma once

#include "formats/written.hpp"
#include "problems/references/reference.hpp"

namespace nerode::grader {

struct Rules {
  std::optional<std::size_t> max_states;
  bool complete = false;
  bool minimal = false;
};

/// Each rule that the automaton breaks, as the end of a sentence that starts with "it".
Strings broken_rules(const WrittenAutomaton& automaton, const Rules& rules);

/// Notes the first transition that a DFA leaves out.
void note_missing_transitions(const WrittenAutomaton& automaton, Notes& notes);

}  // namespace nerode::grader
