// Hopcroft's algorithm. A block splits every other block into the states that move into it and
// those that do not. Only the smaller half of a split has to be tried as a splitter again, so a
// state is in at most log n splitters.
#include "hopcroft.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace nerode {
namespace {

/// Blocks as ranges of one array, with each block's marked states at its front.
class RefinablePartition {
 public:
  explicit RefinablePartition(Partition initial)
      : block_of_(std::move(initial)),
        states_(block_of_.size()),
        position_(block_of_.size()),
        blocks_(std::ranges::max(block_of_) + 1) {
    blocks_.reserve(block_of_.size());
    for (const std::uint32_t block : block_of_)
      ++blocks_[block].end;
    std::uint32_t begin = 0;
    for (Block& block : blocks_) {
      block = {std::exchange(begin, begin + block.end), 0, 0};
      block.end = block.begin;
    }
    for (const State q : IdRange<State>(block_of_.size())) {
      position_[q] = blocks_[block_of_[q]].end++;
      states_[position_[q]] = q;
    }
  }

  std::size_t size() const { return blocks_.size(); }
  std::span<const State> members(std::uint32_t block) const {
    return std::span(states_).subspan(blocks_[block].begin, blocks_[block].size());
  }
  Partition release() { return std::move(block_of_); }

  /// Each state is marked at most once between two splits.
  void mark(State q) {
    Block& block = blocks_[block_of_[q]];
    if (block.size() == 1) return;
    if (block.marked == 0) touched_.push_back(block_of_[q]);
    const std::uint32_t front = block.begin + block.marked++;
    std::swap(states_[front], states_[position_[q]]);
    position_[states_[position_[q]]] = position_[q];
    position_[q] = front;
  }

  /// Cuts the marked states from the rest. The smaller half becomes a new block, and waits.
  void split(std::vector<std::uint32_t>& waiting) {
    for (const std::uint32_t touched : touched_) {
      Block& block = blocks_[touched];
      const std::uint32_t cut = block.begin + std::exchange(block.marked, 0);
      if (cut == block.end) continue;
      const Block half = cut - block.begin <= block.end - cut
                             ? Block{std::exchange(block.begin, cut), cut, 0}
                             : Block{cut, std::exchange(block.end, cut), 0};
      waiting.push_back(static_cast<std::uint32_t>(blocks_.size()));
      blocks_.push_back(half);
      for (const State q : members(waiting.back()))
        block_of_[q] = waiting.back();
    }
    touched_.clear();
  }

 private:
  struct Block {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t marked = 0;
    std::uint32_t size() const { return end - begin; }
  };

  Partition block_of_;
  std::vector<State> states_;
  std::vector<std::uint32_t> position_;
  std::vector<Block> blocks_;
  std::vector<std::uint32_t> touched_;
};

/// The largest block is the complement of the others, so it splits nothing that they do not.
std::vector<std::uint32_t> all_but_the_largest(const RefinablePartition& partition) {
  std::vector<std::uint32_t> blocks(partition.size());
  std::iota(blocks.begin(), blocks.end(), 0);
  blocks.erase(std::ranges::max_element(
      blocks, {}, [&](std::uint32_t block) { return partition.members(block).size(); }));
  return blocks;
}

}  // namespace

Predecessors::Predecessors(const Dfa& dfa, const Budget& budget) : symbols_(dfa.alphabet().size()) {
  budget.spend(8 * dfa.size() * symbols_);
  begins_.resize((dfa.size() * symbols_) + 1);
  sources_.resize(dfa.size() * symbols_);
  for (const State q : dfa.states())
    for (const Symbol a : dfa.alphabet().symbols())
      ++begins_[cell(dfa.next(q, a), a)];
  std::partial_sum(begins_.begin(), begins_.end(), begins_.begin());
  for (const State q : dfa.states())
    for (const Symbol a : dfa.alphabet().symbols())
      sources_[--begins_[cell(dfa.next(q, a), a)]] = q;
}

Partition partition_by_distance(const Dfa& dfa, const Predecessors& predecessors, bool accepts,
                                const Budget& budget) {
  constexpr std::uint32_t never = no_state;
  budget.spend(dfa.size() * (8 + dfa.alphabet().size()));
  Partition distances(dfa.size(), never);
  std::vector<State> layer;
  for (const State q : dfa.states()) {
    if (dfa.is_accepting(q) != accepts) continue;
    distances[q] = 0;
    layer.push_back(q);
  }
  std::uint32_t layers = 0;
  for (std::vector<State> next; !layer.empty(); layer.swap(next), next.clear()) {
    ++layers;
    for (const State q : layer) {
      for (const State p : predecessors.of(q)) {
        if (distances[p] != never) continue;
        distances[p] = layers;
        next.push_back(p);
      }
    }
  }
  std::ranges::replace(distances, never, layers);
  return distances;
}

Partition refine_by_hopcroft(const Dfa& dfa, const Predecessors& predecessors, Partition initial,
                             const Budget& budget) {
  if (std::ranges::max(initial) + 1 == dfa.size()) return initial;
  budget.spend(28 * dfa.size());
  RefinablePartition partition(std::move(initial));
  std::vector<std::uint32_t> waiting = all_but_the_largest(partition);
  std::vector<State> splitter;
  while (!waiting.empty() && partition.size() < dfa.size()) {
    const auto members = partition.members(waiting.back());
    splitter.assign(members.begin(), members.end());
    waiting.pop_back();
    for (const Symbol a : dfa.alphabet().symbols()) {
      std::size_t work = splitter.size();
      for (const State q : splitter) {
        for (const State p : predecessors.of(q, a)) {
          partition.mark(p);
          ++work;
        }
      }
      budget.spend(work);
      partition.split(waiting);
    }
  }
  return partition.release();
}

}  // namespace nerode
