// The pumping game. The student names a word for each p and a pump count; the adversary picks p
// and the split, and wins if the pumped word is still in the language.
#pragma once

#include "problems/judgement.hpp"
#include "problems/proofs/pattern_language.hpp"

namespace nerode::grader {

struct PumpingProof {
  Formula word;
  /// In terms of p and k = |y|.
  Formula pump;
  Integer from = 1;
};

struct AdversaryOutcome {
  /// Empty unless the adversary won.
  std::string finding;
  Refutation refutation;
  std::set<Integer> tried;
};

/// Throws BudgetExceeded if a value of p that must be tried cannot be finished, and no other
/// refutes the proof.
AdversaryOutcome play_adversary(const PumpingProof& proof, const PatternLanguage& language,
                                std::uint64_t steps);

}  // namespace nerode::grader
