#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode {

struct NfaProduct {
  Nfa nfa;
  std::vector<std::pair<State, State>> pairs;
};

/// The pairs of states that some word leads to. A pair accepts if both of its states do.
NfaProduct nfa_product(const Nfa& first, const Nfa& second, const Budget& budget);

}  // namespace nerode
