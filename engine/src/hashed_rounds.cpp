// After r rounds, a state's hash depends only on which words of up to r symbols it accepts. So
// equivalent states always agree. A collision can only leave a block too large, which the exact
// check then finds, and Hopcroft's algorithm splits.
#include "hashed_rounds.hpp"

#include "id_table.hpp"

namespace nerode {
namespace {

/// The lowest bit says whether the state accepts.
using Hashes = std::vector<std::uint64_t>;

void run_rounds(const Dfa& dfa, std::size_t rounds, Hashes& hashes, const Budget& budget) {
  Hashes next(hashes.size());
  for (; rounds > 0; --rounds) {
    budget.spend(dfa.size() * (1 + dfa.alphabet().size()));
    for (const State q : dfa.states()) {
      std::uint64_t sum = hashes[q];
      for (const Symbol a : dfa.alphabet().symbols())
        sum = (sum * 0x9E3779B97F4A7C15ULL) + hashes[dfa.next(q, a)];
      sum = (sum ^ (sum >> 31U)) * 0xBF58476D1CE4E5B9ULL;
      next[q] = ((sum ^ (sum >> 29U)) << 1U) | (hashes[q] & 1U);
    }
    hashes.swap(next);
  }
}

HashedPartition group_by_hash(const Dfa& dfa, const Hashes& hashes, const Budget& budget) {
  constexpr std::size_t ahead = 16;
  budget.spend(dfa.size() * (IdTable::bytes_per_entry + dfa.alphabet().size()));
  HashedPartition result{Partition(dfa.size()), 0, true};
  std::vector<State> first;
  IdTable ids(dfa.size());
  for (const State q : dfa.states()) {
    if (q + ahead < dfa.size()) ids.prefetch(hash_of(hashes[q + ahead]));
    const auto [block, is_new] = ids.intern(
        hash_of(hashes[q]), [&](std::uint32_t other) { return hashes[first[other]] == hashes[q]; });
    if (is_new) first.push_back(q);
    result.partition[q] = block;
  }
  result.blocks = first.size();
  for (std::size_t q = 0; q < dfa.size() && result.is_stable; ++q) {
    const State leader = first[result.partition[q]];
    for (const Symbol a : dfa.alphabet().symbols()) {
      result.is_stable =
          result.is_stable && (leader == q || result.partition[dfa.next(to_state(q), a)] ==
                                                  result.partition[dfa.next(leader, a)]);
    }
  }
  return result;
}

}  // namespace

std::optional<bool> rare_verdict(const Dfa& dfa) {
  constexpr std::size_t rare = 4096;
  std::size_t accepting = 0;
  for (const State q : dfa.states())
    accepting += dfa.is_accepting(q) ? 1 : 0;
  const std::size_t rejecting = dfa.size() - accepting;
  if (std::min(accepting, rejecting) >= dfa.size() / rare) return std::nullopt;
  return accepting < rejecting;
}

HashedPartition partition_by_hashing(const Dfa& dfa, const Budget& budget) {
  Hashes hashes(dfa.size());
  for (const State q : dfa.states())
    hashes[q] = dfa.is_accepting(q) ? 1 : 0;
  // A random DFA is finished once the rounds have looked at a few hundred words from each state.
  const std::size_t rounds = dfa.alphabet().size() <= 2 ? 8 : 2 + (8 / dfa.alphabet().size());
  // Going on needs sixteen times the blocks each time, so the loop runs at most log n / 4 times.
  for (std::size_t blocks_before = 2;;) {
    run_rounds(dfa, rounds, hashes, budget);
    HashedPartition result = group_by_hash(dfa, hashes, budget);
    if (result.is_stable || result.blocks < 16 * blocks_before) return result;
    blocks_before = result.blocks;
  }
}

}  // namespace nerode
