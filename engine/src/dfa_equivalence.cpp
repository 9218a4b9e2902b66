// Hopcroft and Karp's test: suppose that the two starts are equivalent, and merge all that this
// forces. Union-find keeps it to fewer than m + n merges, and its classes are the certificate.
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/equivalence.hpp>
#include <numeric>
#include <span>

namespace nerode {
namespace {

/// The first DFA's states come before the second's, and a class's root is its first member.
class UnionFind {
 public:
  explicit UnionFind(std::size_t size) : parent_(size) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  /// x is a state of the first DFA, and y of the second. False if they were one class already.
  bool merge(std::uint32_t x, std::uint32_t y) {
    // Mostly y is met for the first time, or with x again. Then x's entry need not be fetched.
    if (parent_[y] == x) return false;
    if (parent_[y] == y) {
      parent_[y] = x;
      return true;
    }
    x = find(x);
    y = find(y);
    parent_[std::max(x, y)] = std::min(x, y);
    is_flat_ = is_flat_ && x == y;
    return x != y;
  }

  void prefetch(std::uint32_t x) const { __builtin_prefetch(&parent_[x]); }

  /// A parent is never above its child, so one pass upwards flattens every tree.
  std::vector<std::uint32_t> release_roots() {
    if (!is_flat_)
      for (std::uint32_t& parent : parent_)
        parent = parent_[parent];
    return std::move(parent_);
  }

 private:
  std::uint32_t find(std::uint32_t x) {
    while (parent_[x] != x)
      x = parent_[x] = parent_[parent_[x]];
    return x;
  }

  std::vector<std::uint32_t> parent_;
  /// Each parent is a root, as long as only single states have joined a class.
  bool is_flat_ = true;
};

std::optional<Bisimulation> bisimulation(const Dfa& first, const Dfa& second,
                                         const Budget& budget) {
  const auto offset = static_cast<std::uint32_t>(first.size() + 1);
  budget.spend(4 * (first.size() + second.size()));
  UnionFind classes(offset + second.size() + 1);
  std::vector<std::pair<State, State>> merged{{first.start(), second.start()}};
  merged.reserve(std::max(first.size(), second.size()) + 1);
  classes.merge(first.start(), offset + second.start());
  // The pairs are taken in batches, so that the cache misses of a large DFA overlap.
  const std::size_t symbols = first.alphabet().size();
  const std::size_t batch = 1 + (128 / (1 + symbols));
  std::vector<std::pair<State, State>> forced(batch * symbols);
  for (std::size_t next = 0; next < merged.size();) {
    const auto pairs = std::span(merged).subspan(next, std::min(batch, merged.size() - next));
    next += pairs.size();
    budget.spend(pairs.size() * (16 + (4 * symbols)));
    auto end = forced.begin();
    for (const auto& [p, q] : pairs)
      for (const Symbol a : IdRange<Symbol>(symbols))
        *end++ = {first.next(p, a), second.next(q, a)};
    for (const auto& [p, q] : std::span(forced.begin(), end))
      classes.prefetch(offset + q);
    for (const auto& [p, q] : pairs)
      if (first.is_accepting(p) != second.is_accepting(q)) return std::nullopt;
    for (const auto& [p, q] : std::span(forced.begin(), end))
      if (classes.merge(p, offset + q)) merged.emplace_back(p, q);
  }
  return Bisimulation{classes.release_roots()};
}

/// For DFAs of homework size, building the whole product beats any cleverness.
Comparison words_from_product(const Dfa& answer, const Dfa& reference, std::size_t count,
                              const Budget& budget) {
  const auto [accepted, pairs] =
      product_construction(answer, reference, BooleanOp::difference, budget);
  std::vector<bool> is_rejected;
  is_rejected.reserve(pairs.size());
  for (const auto& [p, q] : pairs)
    is_rejected.push_back(!answer.is_accepting(p) && reference.is_accepting(q));
  const Dfa rejected(accepted.alphabet(), accepted.table(), accepted.start(),
                     std::move(is_rejected));
  return {first_accepted(accepted, count, budget), first_accepted(rejected, count, budget)};
}

}  // namespace

Finding<Bisimulation> search(const Dfa& answer, const Dfa& reference, std::size_t count,
                             const Budget& budget) {
  if (answer.alphabet() != reference.alphabet())
    throw std::invalid_argument("the two automata must have the same alphabet");
  if (auto certificate = bisimulation(answer, reference, budget))
    return {{}, std::move(*certificate)};
  const std::uint64_t cells =
      (answer.size() + 1) * (reference.size() + 1) * (answer.alphabet().size() + 1);
  // The second test keeps this away from a budget that could run out, since only the lazy search
  // can stop short and keep what it has found.
  if (cells < 10'000 && count < 100 && cells * 100 * (count + 1) < budget.steps_left())
    return {words_from_product(answer, reference, std::max<std::size_t>(count, 1), Budget()), {}};
  return {search(to_nfa(answer), to_nfa(reference), count, budget).comparison, {}};
}

}  // namespace nerode
