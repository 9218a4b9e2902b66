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
  /// One entry for each state and symbol, and last the starts: as bits, and again as lists that
  /// stand end to end.
  std::vector<Members> bits;
  std::vector<std::uint32_t> lists;
  std::vector<std::size_t> ends{0};

  std::size_t starts() const { return bits.size() - 1; }
  std::span<const std::uint32_t> targets(std::size_t entry) const {
    return std::span(lists).subspan(ends[entry], ends[entry + 1] - ends[entry]);
  }
};

std::optional<MoveTable> move_table(const Nfa& nfa, const Budget& budget) {
  SubsetStepper stepper(nfa, budget);
  MoveTable table{stepper.states_that_matter(), nfa.alphabet().size()};
  if (table.states.size() > most_simulated_states) return std::nullopt;
  const std::size_t entries = (table.states.size() * table.symbols) + 1;
  budget.spend(entries * 3 * sizeof(Members));
  table.bits.reserve(entries);
  table.ends.reserve(entries + 1);
  table.lists.reserve(2 * entries);
  std::vector<std::uint32_t> places(nfa.size());
  for (std::uint32_t p = 0; p < table.states.size(); ++p)
    places[table.states[p]] = p;
  const auto add = [&](const StateSet& targets) {
    Members& bits = table.bits.emplace_back();
    for (const State q : targets)
      bits[table.lists.emplace_back(places[q])] = true;
    table.ends.push_back(table.lists.size());
  };
  for (const State q : table.states) {
    table.accepting[places[q]] = nfa.is_accepting(q);
    for (const Symbol a : nfa.alphabet().symbols())
      add(stepper.step(q, a));
  }
  add(stepper.start());
  return table;
}

class Simulation {
 public:
  Simulation(const MoveTable& left, const MoveTable& right)
      : left_(left),
        right_(right),
        sources_(right.states.size() * right.symbols),
        matchers_(left.states.size() * left.symbols),
        is_fresh_(left.states.size()) {
    const Members all = ~Members() >> (most_simulated_states - right.states.size());
    simulators_.reserve(left.states.size());
    for (std::size_t p = 0; p < left.states.size(); ++p)
      simulators_.push_back(left.accepting[p] ? right.accepting : all);
    for (std::size_t entry = 0; entry < sources_.size(); ++entry)
      for (const std::uint32_t to : right.targets(entry))
        sources_[(to * right.symbols) + (entry % right.symbols)][entry / right.symbols] = true;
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
      for (const std::uint32_t p : left_.targets(ours)) {
        if ((claimed[p] & right_.bits[theirs]).any()) continue;
        const auto choices = right_.targets(theirs);
        const std::uint32_t q =
            *std::ranges::find_if(choices, [&](std::uint32_t r) { return simulators_[p][r]; });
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
    return std::ranges::all_of(left_.targets(ours), [&](std::uint32_t p) {
      return (simulators_[p] & right_.bits[theirs]).any();
    });
  }

  /// The states of the right that can move on `a` to a simulator of p.
  const Members& matchers(std::size_t p, std::size_t a, const Budget& budget) {
    const std::size_t symbols = left_.symbols;
    if (!is_fresh_[p]) {
      is_fresh_[p] = true;
      budget.spend(right_.states.size() * symbols / 2);
      const auto row = std::span(matchers_).subspan(p * symbols, symbols);
      std::ranges::fill(row, Members());
      for (std::size_t q = 0; q < right_.states.size(); ++q)
        if (simulators_[p][q])
          for (std::size_t b = 0; b < symbols; ++b)
            row[b] |= sources_[(q * symbols) + b];
    }
    return matchers_[(p * symbols) + a];
  }

  bool strike_out(std::size_t p, const Budget& budget) {
    Members kept = simulators_[p];
    for (std::size_t a = 0; a < left_.symbols; ++a) {
      const auto targets = left_.targets((p * left_.symbols) + a);
      budget.spend(1 + targets.size());
      for (const std::uint32_t to : targets)
        kept &= matchers(to, a, budget);
    }
    if (kept == simulators_[p]) return false;
    simulators_[p] = kept;
    is_fresh_[p] = false;
    return true;
  }

  const MoveTable& left_;
  const MoveTable& right_;
  /// For each state of the right and each symbol, the states that move to it.
  std::vector<Members> sources_;
  std::vector<Members> matchers_;
  std::vector<bool> is_fresh_;
  /// For each state of the left, the states of the right that may still simulate it.
  std::vector<Members> simulators_;
};

std::optional<MutualInclusion> simulate(const Nfa& first, const Nfa& second, Question question,
                                        const Budget& budget) {
  const auto ours = move_table(first, budget);
  const auto theirs = ours ? move_table(second, budget) : std::nullopt;
  if (!theirs) return std::nullopt;
  Simulation forwards(*ours, *theirs);
  if (!forwards.refine(budget)) return std::nullopt;
  if (question == Question::subset) return MutualInclusion{forwards.proof(), {}};
  Simulation backwards(*theirs, *ours);
  if (!backwards.refine(budget)) return std::nullopt;
  return MutualInclusion{forwards.proof(), backwards.proof()};
}

}  // namespace

std::optional<MutualInclusion> certificate_by_simulation(const Nfa& first, const Nfa& second,
                                                         const Budget& budget, Question question) {
  const Budget share = Budget::of_steps(budget.steps_left() / 8);
  std::optional<MutualInclusion> certificate;
  try {
    certificate = simulate(first, second, question, share);
  } catch (const BudgetExceeded&) {  // NOLINT(bugprone-empty-catch): the full search has the rest.
  }
  budget.spend(share.steps_spent());
  return certificate;
}

std::uint64_t simulation_cost(const Nfa& first, const Nfa& second) {
  constexpr std::uint64_t steps_for_a_row = 32;
  const std::uint64_t m = std::min(first.size(), most_simulated_states);
  const std::uint64_t n = std::min(second.size(), most_simulated_states);
  return first.alphabet().size() * ((m * n) + (steps_for_a_row * (m + n)));
}

}  // namespace nerode
