// Minimisation. Every result is complete and is numbered in the order of each state's first word,
// so two DFAs over one alphabet have the same language exactly when their results are `==`.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode {

/// In O(|Σ| n log n): a few of Moore's rounds on hashes, and Hopcroft's algorithm for what is left.
Dfa minimize(const Dfa& dfa, const Budget& budget = {});
Dfa minimize_by_hopcroft(const Dfa& dfa, const Budget& budget = {});
Dfa minimal_dfa(const Nfa& nfa, const Budget& budget = {});

/// For each state, the number of its block.
using Partition = std::vector<std::uint32_t>;

/// Moore's rounds on a complete DFA, as on the board: round i tells apart the states that a word
/// of length i tells apart. The last is the Myhill–Nerode partition of all states, reached or not.
std::vector<Partition> moore_rounds(const Dfa& dfa, const Budget& budget = {});
Dfa minimize_by_moore(const Dfa& dfa, const Budget& budget = {});

/// Reverse, determinise, reverse, determinise.
Dfa minimize_by_brzozowski(const Dfa& dfa, const Budget& budget = {});

/// The reachable part, completed and numbered in the order of each state's first word.
Dfa canonical(const Dfa& dfa);

}  // namespace nerode
