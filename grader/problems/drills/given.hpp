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
/// The automaton as lines for the answer sheet.
Strings as_listing(const std::string& heading, const NamedNfa& machine);
/// A drill's answer that must be an automaton.
WrittenAutomaton read_automaton_answer(const Content& answer, const Alphabet& alphabet,
                                       const Naming& naming, Notes& notes);
/// The given automaton's state of that name. Throws InputError.
State given_state(const std::string& name, const NamedNfa& given, const Place& place);

}  // namespace nerode::grader
