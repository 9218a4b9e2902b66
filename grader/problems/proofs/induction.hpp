// The proof by induction on w that δ*(s, w) = q exactly when w has the meaning of q.
#pragma once

#include <nerode/engine/budget.hpp>

#include "formats/written.hpp"

namespace nerode::grader {

struct Induction {
  /// It is complete, and so is each meaning.
  Dfa dfa;
  Strings names;
  /// A state whose meaning is missing has none.
  std::vector<std::optional<Dfa>> meanings;
};

/// The words that lead to the state.
Dfa words_leading_to(const Dfa& dfa, State q, const Budget& budget);

/// A sentence for each step that fails, with its first word. Steps that need a missing meaning are
/// left out.
Strings failed_steps(const Induction& proof, const Dfa& reference, const Budget& budget);

/// Whether a proof would go through for some DFA with these meanings.
bool suit_a_right_dfa(const std::vector<Dfa>& meanings, const Dfa& reference, const Budget& budget);

}  // namespace nerode::grader
