// What counts as one edit of a drawn automaton: one arrow, one accepting state, or one start.
#pragma once

#include <functional>

#include "problems/languages/repair/target.hpp"

namespace nerode::grader {

/// Transitions on some symbols, all between the same two states.
struct ArrowPart {
  State from;
  std::vector<Symbol> labels;
  State to;
};

struct ArrowEdit {
  std::optional<ArrowPart> removed;
  std::optional<ArrowPart> added;
  State flipped = no_state;
  State old_start = no_state;
  State new_start = no_state;
};

/// The space of automata, for an `EditSearch`.
struct ArrowEdits {
  using Candidate = NfaBuilder;
  using Change = ArrowEdit;

  Alphabet alphabet;
  const Budget& budget;
  /// Whether each edit must leave a DFA a DFA.
  bool deterministic = false;
  /// Words that a DFA gets wrong. If there are any, it gets only the edits that could fix them all.
  std::vector<Word> to_fix;

  void each_change(const NfaBuilder& nfa, const std::function<void(const ArrowEdit&)>& visit) const;
  NfaBuilder changed(const NfaBuilder& nfa, const ArrowEdit& edit) const;
  std::optional<Positions> reach(const NfaBuilder& nfa, const WordPack& pack) const;
  Nfa machine(const NfaBuilder& nfa) const { return nfa.build(alphabet); }
};

}  // namespace nerode::grader
