// Complement and the product: the Boolean operations on languages.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>
#include <utility>

namespace nerode {

/// Makes the dead state a real one, if any transition is missing.
Dfa complete(const Dfa& dfa);

/// Completes, then swaps accepting and rejecting states.
Dfa complement(const Dfa& dfa);
Nfa complement(const Nfa& nfa, const Budget& budget = {});

enum class BooleanOp : std::uint8_t { intersection, union_of, difference, symmetric_difference };

bool apply(BooleanOp op, bool in_first, bool in_second);

struct ProductDfa {
  Dfa dfa;
  /// For each state, the two that it stands for. Either may be its machine's `dead()`.
  std::vector<std::pair<State, State>> pairs;
};

/// The pairs that are reached when both machines run in lockstep, over their joined alphabets.
ProductDfa product_construction(const Dfa& first, const Dfa& second, BooleanOp op,
                                const Budget& budget = {});
Dfa product(const Dfa& first, const Dfa& second, BooleanOp op, const Budget& budget = {});

/// The product of two NFAs, which needs no subsets.
Nfa intersect(const Nfa& first, const Nfa& second, const Budget& budget = {});
Nfa difference(const Nfa& first, const Nfa& second, const Budget& budget = {});

}  // namespace nerode
