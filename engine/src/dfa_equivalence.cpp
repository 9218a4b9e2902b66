// Hopcroft and Karp's test: suppose that the two starts are equivalent, and merge all that this
// forces. Union-find keeps it to fewer than m + n merges, and its classes are the certificate.
#include <nerode/engine/equivalence.hpp>
#include <numeric>

namespace nerode {
namespace {

class UnionFind {
 public:
  explicit UnionFind(std::size_t size) : parent_(size) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  /// False if they were one class already.
  bool merge(std::uint32_t x, std::uint32_t y) {
    x = find(x);
    y = find(y);
    parent_[std::max(x, y)] = std::min(x, y);
    return x != y;
  }

  /// A parent is never above its child, so one pass upwards flattens every tree.
  std::vector<std::uint32_t> release_roots() {
    for (std::uint32_t& parent : parent_) {
      parent = parent_[parent];
    }
    return std::move(parent_);
  }

 private:
  std::uint32_t find(std::uint32_t x) {
    while (parent_[x] != x) {
      x = parent_[x] = parent_[parent_[x]];
    }
    return x;
  }

  std::vector<std::uint32_t> parent_;
};

std::optional<Bisimulation> bisimulation(const Dfa& first, const Dfa& second,
                                         const Budget& budget) {
  const auto offset = static_cast<std::uint32_t>(first.size() + 1);
  budget.spend(4 * (first.size() + second.size()));
  UnionFind classes(offset + second.size() + 1);
  std::vector<std::pair<State, State>> merged{{first.start(), second.start()}};
  classes.merge(first.start(), offset + second.start());
  for (std::size_t i = 0; i < merged.size(); ++i) {
    budget.spend(16 + (4 * first.alphabet().size()));
    const auto [p, q] = merged[i];
    if (first.is_accepting(p) != second.is_accepting(q)) {
      return std::nullopt;
    }
    for (const Symbol a : first.alphabet().symbols()) {
      if (classes.merge(first.next(p, a), offset + second.next(q, a))) {
        merged.emplace_back(first.next(p, a), second.next(q, a));
      }
    }
  }
  return Bisimulation{classes.release_roots()};
}

}  // namespace

Finding<Bisimulation> search(const Dfa& answer, const Dfa& reference, std::size_t count,
                             const Budget& budget) {
  if (answer.alphabet() != reference.alphabet()) {
    throw std::invalid_argument("the two automata must have the same alphabet");
  }
  if (auto certificate = bisimulation(answer, reference, budget)) {
    return {{}, std::move(*certificate)};
  }
  return {search(to_nfa(answer), to_nfa(reference), count, budget).comparison, {}};
}

}  // namespace nerode
