// The automaton that reads a head, guesses where its pieces end, and makes the tests on them.
#pragma once

#include "logic/compiler/condition.hpp"

namespace nerode::logic::compiler {

struct Exploration {
  struct Outcome {
    /// What is left of the condition: its tests on other variables.
    Condition rest;
    std::vector<State> ends;
  };

  /// It accepts nothing yet.
  NfaBuilder graph;
  /// None is false.
  std::vector<Outcome> outcomes;
  bool is_mirrored = false;

  /// The head's words that can have this outcome.
  Nfa words_for(const Outcome& outcome, const Alphabet& alphabet) const;
};

/// Each test must be on the head's variables alone and be readable off it, or else on none of them.
/// Throws Refusal if a count has no bound, whether the head is read from its start or from its end.
Exploration explore(const Term& head, const Condition& condition, const Context& context);

}  // namespace nerode::logic::compiler
