// What the drills share: the automaton that the student starts from.
#pragma once

#include "formats/formats.hpp"
#include "problems/problem.hpp"

namespace nerode::grader {

Key given_key();

/// The automaton that a drill starts from, under `given`.
WrittenAutomaton read_given_automaton(const Node& node, const Scope& scope);
/// Likewise, for a DFA. If it is partial, it gains a state called `dead`.
NamedNfa read_given_dfa(const Node& node, const Scope& scope);

/// A drill's answer that must be an automaton.
WrittenAutomaton read_automaton_answer(const Content& answer, const Alphabet& alphabet,
                                       const Naming& naming, Notes& notes);

}  // namespace nerode::grader
