// The operations under which regular languages are closed, as the lectures construct them.
// Where two automata have different alphabets, the alphabets are joined first.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>
#include <nerode/engine/regex.hpp>

namespace nerode {

/// By ε-moves, with at most m + n + 2 states.
Nfa unite(const Nfa& first, const Nfa& second);
Nfa concatenate(const Nfa& first, const Nfa& second);
Nfa star(const Nfa& nfa);

/// Turns every arrow round, and swaps the starts with the accepting states.
Nfa reverse(const Nfa& nfa);
/// By recursion: (RS)ᴿ = SᴿRᴿ, and every other operator stays where it is.
Regex reverse(const Regex& regex);

/// Inverts every bit: δ′(q, a) = δ(q, 1 − a). Throws std::invalid_argument unless |Σ| = 2.
Dfa flip(const Dfa& dfa);
Nfa flip(const Nfa& nfa);
Regex flip(const Regex& regex);

/// { x : xy ∈ L }. Every state that reaches an accepting state accepts.
Dfa prefix(const Dfa& dfa);
Nfa prefix(const Nfa& nfa);
/// { y : xy ∈ L }. Every reachable state is a start.
Nfa suffix(const Nfa& nfa);
/// { y : xyz ∈ L }.
Nfa substring(const Nfa& nfa);

/// { yx : xy ∈ L }, with states Q × Q × {before, after} and a new start.
Nfa cycle(const Dfa& dfa, const Budget& budget = {});

/// The words of A with no substring in B: A ∩ ¬(Σ* B Σ*).
Nfa avoid(const Nfa& a, const Nfa& b, const Budget& budget = {});

/// { y : xy ∈ L for some x ∈ K }.
Nfa left_quotient(const Nfa& l, const Nfa& k, const Budget& budget = {});
/// { x : xy ∈ L for some y ∈ K }.
Nfa right_quotient(const Nfa& l, const Nfa& k, const Budget& budget = {});

}  // namespace nerode
