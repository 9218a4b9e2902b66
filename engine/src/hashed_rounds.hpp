#pragma once

#include <nerode/engine/minimize.hpp>

namespace nerode {

struct HashedPartition {
  /// It never separates equivalent states, and never joins an accepting state to a rejecting one.
  Partition partition;
  std::size_t blocks = 0;
  /// The transitions respect it, so it is the Myhill–Nerode partition. This is checked exactly.
  bool is_stable = false;
};

/// True if nearly no state accepts, and false if nearly none rejects. A round splits off only the
/// states that are next to those that differ, so the first rounds would then do almost nothing.
std::optional<bool> rare_verdict(const Dfa& dfa);

/// Moore's rounds on a complete DFA, with a hash in place of each block's number. They stop when
/// they have finished or are no longer splitting blocks quickly.
HashedPartition partition_by_hashing(const Dfa& dfa, const Budget& budget);

}  // namespace nerode
