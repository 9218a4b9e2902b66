// q simulates p if q accepts whenever p does, and for each move of p, q has one on the same symbol
// to a state that simulates its target. Then q accepts every word that p does. The largest such
// relation is found by starting from all pairs, and striking out those that break the rule.
#include "simulation.hpp"

#include <algorithm>
#include <bitset>

#include "lazy_dfa.hpp"

namespace nerode {
namespace {

/// The relation has a bit for each pair, and a round looks at every pair that is left.
constexpr std::size_t most_simulated_states = 256;

using Members = std::bitset<most_simulated_states>;

/// An NFA without its ε-moves, on the states that matter. They are numbered by their place in
/// `states`.
struct MoveTable {
  StateSet states;
  std::size_t symbols = 0;
  Members accepting;
  /// One entry for each state and symbol, and last the starts: as lists, and again as bits.
  std::vector<std::vector<std::uint32_t>> lists;
  std::vector<Members> bits;

  std::size_t starts() const { return lists.size() - 1; }

  void add(const StateSet& targets) {
    lists.emplace_back().reserve(targets.size());
    bits.emplace_back();
    for (const State q : targets) {
      bits.back().set(
          lists.back().emplace_back(std::ranges::lower_bound(states, q) - states.begin()));
    }
  }
};

std::optional<MoveTable> move_table(const Nfa& nfa, const Budget& budget) {
  SubsetStepper stepper(nfa, budget);
  MoveTable table{stepper.states_that_matter(), nfa.alphabet().size()};
  if (table.states.size() > most_simulated_states) return std::nullopt;
  budget.spend(table.states.size() * table.symbols * 2 * sizeof(Members));
  for (std::size_t p = 0; p < table.states.size(); ++p) {
    table.accepting[p] = nfa.is_accepting(table.states[p]);
    for (const Symbol a : nfa.alphabet().symbols())
      table.add(stepper.step(table.states[p], a));
  }
  table.add(stepper.start());
  return table;
}

class Simulation {
 public:
  Simulation(const MoveTable& left, const MoveTable& right) : left_(left), right_(right) {
    const Members all = ~Members() >> (most_simulated_states - right.states.size());
    for (std::size_t p = 0; p < left.states.size(); ++p)
      simulators_.push_back(left.accepting[p] ? right.accepting : all);
  }

  /// False as soon as a start of the left has no start of the right to simulate it.
  bool refine(const Budget& budget) {
    for (bool changed = true; changed;) {
      changed = false;
      // What is struck out spreads against the arrows, which mostly lead to later states.
      for (std::size_t p = left_.states.size(); p-- > 0;)
        changed = strike_out(p, budget) || changed;
      if (!is_matched(left_.starts(), right_.starts())) return false;
    }
    return true;
  }

  /// The pairs that are needed, from the starts onwards. Each is a claim on a set of one state.
  InclusionProof proof() const {
    InclusionProof proof;
    for (const State q : right_.states)
      proof.sets.push_back({q});
    std::vector<Members> claimed(left_.states.size());
    std::vector<std::pair<std::size_t, std::size_t>> waiting{{left_.starts(), right_.starts()}};
    while (!waiting.empty()) {
      const auto [ours, theirs] = waiting.back();
      waiting.pop_back();
      for (const std::uint32_t p : left_.lists[ours]) {
        if ((claimed[p] & right_.bits[theirs]).any()) continue;
        const std::uint32_t q = *std::ranges::find_if(
            right_.lists[theirs], [&](std::uint32_t r) { return simulators_[p][r]; });
        claimed[p].set(q);
        proof.claims.push_back({left_.states[p], q});
        for (std::size_t a = 0; a < left_.symbols; ++a)
          waiting.emplace_back((p * left_.symbols) + a, (q * left_.symbols) + a);
      }
    }
    return proof;
  }

 private:
  /// Whether each state in an entry of the left's table has a simulator in an entry of the right's.
  bool is_matched(std::size_t ours, std::size_t theirs) const {
    return std::ranges::all_of(left_.lists[ours], [&](std::uint32_t p) {
      return (simulators_[p] & right_.bits[theirs]).any();
    });
  }

  bool strike_out(std::size_t p, const Budget& budget) {
    const Members before = simulators_[p];
    for (std::size_t a = 0; a < left_.symbols; ++a) {
      const std::size_t ours = (p * left_.symbols) + a;
      budget.spend(right_.states.size() * (1 + left_.lists[ours].size()) / 2);
      for (std::size_t q = 0; q < right_.states.size(); ++q)
        if (simulators_[p][q] && !is_matched(ours, (q * left_.symbols) + a))
          simulators_[p][q] = false;
    }
    return simulators_[p] != before;
  }

  const MoveTable& left_;
  const MoveTable& right_;
  /// For each state of the left, the states of the right that may still simulate it.
  std::vector<Members> simulators_;
};

std::optional<MutualInclusion> simulate_both_ways(const Nfa& first, const Nfa& second,
                                                  const Budget& budget) {
  const auto ours = move_table(first, budget);
  const auto theirs = ours ? move_table(second, budget) : std::nullopt;
  if (!theirs) return std::nullopt;
  Simulation forwards(*ours, *theirs);
  Simulation backwards(*theirs, *ours);
  if (!forwards.refine(budget) || !backwards.refine(budget)) return std::nullopt;
  return MutualInclusion{forwards.proof(), backwards.proof()};
}

}  // namespace

std::optional<MutualInclusion> certificate_by_simulation(const Nfa& first, const Nfa& second,
                                                         const Budget& budget) {
  const Budget share = Budget::of_steps(budget.steps_left() / 8);
  std::optional<MutualInclusion> certificate;
  try {
    certificate = simulate_both_ways(first, second, share);
  } catch (const BudgetExceeded&) {  // NOLINT(bugprone-empty-catch): the full search has the rest.
  }
  budget.spend(share.steps_spent());
  return certificate;
}

}  // namespace nerode
