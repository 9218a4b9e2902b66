// The pumping lemma, constructively.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode {

/// w = xyz.
struct Split {
  Word x;
  Word y;
  Word z;
};

/// x yⁱ z.
Word pump(const Split& split, std::size_t i);

/// Splits the word at the first state that its run repeats, so that |y| > 0 and y is a loop.
/// An accepted word of at least |Q| symbols always has one, with |xy| ≤ |Q|.
std::optional<Split> pumping_decomposition(const Dfa& dfa, const Word& word);

/// The least i for which x yⁱ z is rejected, or nothing if x y* z ⊆ L. Every i is decided: the
/// states after x, xy, xyy, ... must come round again within |Q| + 1 turns.
std::optional<std::size_t> first_failing_pump(const Dfa& dfa, const Split& split,
                                              const Budget& budget = {});

}  // namespace nerode
