#pragma once

#include <nerode/engine/minimize.hpp>
#include <span>

namespace nerode {

/// δ⁻¹ of a complete DFA.
class Predecessors {
 public:
  Predecessors(const Dfa& dfa, const Budget& budget);

  std::span<const State> of(State q, Symbol a) const { return cells(cell(q, a), 1); }
  /// On any symbol.
  std::span<const State> of(State q) const { return cells(cell(q, Symbol{0}), symbols_); }

 private:
  std::size_t cell(State q, Symbol a) const { return (q * symbols_) + a; }
  std::span<const State> cells(std::size_t first, std::size_t count) const {
    return std::span(sources_).subspan(begins_[first], begins_[first + count] - begins_[first]);
  }

  std::size_t symbols_;
  std::vector<std::uint32_t> begins_;
  std::vector<State> sources_;
};

// The blocks of each partition here are numbered from 0, without gaps.

/// Two states share a block if they are equally far from the nearest state that accepts; or with
/// `accepts` false, from the nearest that rejects. That never separates equivalent states.
Partition partition_by_distance(const Dfa& dfa, const Predecessors& predecessors, bool accepts,
                                const Budget& budget);

/// The coarsest refinement of `initial` that a complete DFA's transitions respect.
Partition refine_by_hopcroft(const Dfa& dfa, const Predecessors& predecessors, Partition initial,
                             const Budget& budget);

}  // namespace nerode
