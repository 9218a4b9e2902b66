// Evidence that two automata accept the same language, and the checker that verifies it.
//
// The checker shares no code with the searches that find a certificate. If it accepts, the
// languages are equal, whatever mistake the search may have made.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode {

/// For two DFAs: a partition of the states of both, in which a class agrees on every word.
/// The first DFA's states and its `dead()` come first, then the second's.
struct Bisimulation {
  /// For each state, one fixed member of its class.
  std::vector<std::uint32_t> representative;
};

/// For L(left) ⊆ L(right): claims that justify one another, by induction on the word.
struct InclusionProof {
  /// "Every word accepted from `state` of the left is accepted from `sets[set]` of the right."
  struct Claim {
    State state;
    std::uint32_t set;
  };
  std::vector<Claim> claims;
  std::vector<StateSet> sets;
};

/// For two NFAs: each language holds the other.
struct MutualInclusion {
  InclusionProof first_in_second;
  InclusionProof second_in_first;
};

bool certifies(const Bisimulation& certificate, const Dfa& first, const Dfa& second);
bool certifies(const InclusionProof& certificate, const Nfa& left, const Nfa& right,
               const Budget& budget = {});
bool certifies(const MutualInclusion& certificate, const Nfa& first, const Nfa& second,
               const Budget& budget = {});

}  // namespace nerode
