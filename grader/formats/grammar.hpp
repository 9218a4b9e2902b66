// Regular grammars: `S -> 0S | 1A`. A variable is whatever stands on the left of a rule, or any
// other capital that is not a symbol.
#pragma once

#include "formats/draft.hpp"
#include "formats/labels.hpp"

namespace nerode::grader {

// Each of these throws InputError.

/// Without a `start`, the first rule's variable starts.
AutomatonDraft draft_of(Grammar grammar, const Place& place, Notes& notes);

/// A list of rules; or a map with them under `rules`, `grammar` or `productions`.
bool is_grammar_tree(const Node& node);
/// It takes a map from variables to their alternatives too.
AutomatonDraft read_grammar_tree(const Node& node, Notes& notes);

struct RegularGrammar {
  /// With a state for each variable, and one more where words end; or start, if it is left-linear.
  AutomatonDraft automaton;
  /// Both hold if no rule has both symbols and a variable.
  bool is_right_linear = true;
  bool is_left_linear = true;
  /// The first rule that is not one symbol with at most one variable, or ε.
  std::optional<Production> not_strict;
};

/// It fails unless all rules are right-linear, or all are left-linear.
RegularGrammar read_grammar(const Grammar& grammar, const Alphabet& alphabet, Notes& notes);

/// A variable for each state. Mirrored, it is left-linear and gives the reverse of the language.
std::string grammar_text(const Nfa& given, bool is_mirrored);

}  // namespace nerode::grader
