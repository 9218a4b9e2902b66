#include "problems/languages/repair/labelling.hpp"

#include <algorithm>
#include <limits>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/nfa.hpp>
#include <numeric>
#include <utility>

namespace nerode::grader {
namespace {

/// The search keeps a cost for each state and label, and recurses once for each state.
constexpr std::size_t most_cells = 400'000;
constexpr std::size_t most_states = 2'000;

class LabelCosts {
 public:
  LabelCosts(const Dfa& answer, const Dfa& minimal)
      : answer_(answer), minimal_(minimal), dead_(dead_state_of(minimal)) {}

  /// A new state is one edit, and each transition that it needs is another. The dead state is
  /// implied, unless it is the start.
  int to_build(State label) const {
    int cost = label != dead_ || label == minimal_.start() ? 1 : 0;
    for (const Symbol a : minimal_.alphabet().symbols())
      cost += minimal_.next(label, a) != dead_ ? 1 : 0;
    return cost;
  }

  /// What a label costs whatever the other states get: acceptance, loops and missing transitions.
  int alone(State q, State label) const {
    int cost = q == answer_.start() && label != minimal_.start() ? 1 : 0;
    if (label == no_state) return cost;
    cost += answer_.is_accepting(q) != minimal_.is_accepting(label) ? 1 : 0;
    for (const Symbol a : answer_.alphabet().symbols()) {
      const State to = answer_.next(q, a);
      if (to == q || to == answer_.dead())
        cost += minimal_.next(label, a) != (to == q ? label : dead_) ? 1 : 0;
    }
    return cost;
  }

  int total(const std::vector<State>& labels) const {
    int cost = 0;
    std::vector<bool> covered(minimal_.size());
    for (const State q : answer_.states()) {
      cost += alone(q, labels[q]);
      if (labels[q] == no_state) continue;
      covered[labels[q]] = true;
      for (const Symbol a : answer_.alphabet().symbols()) {
        const State to = answer_.next(q, a);
        if (to != q && to != answer_.dead())
          cost += labels[to] != minimal_.next(labels[q], a) ? 1 : 0;
      }
    }
    for (const State label : minimal_.states())
      cost += covered[label] ? 0 : to_build(label);
    return cost;
  }

 private:
  const Dfa& answer_;
  const Dfa& minimal_;
  State dead_;
};

/// Runs both machines in lockstep, and gives each state the first label that it meets.
std::vector<State> first_come_labels(const Dfa& answer, const Dfa& minimal) {
  std::vector<State> labels(answer.size(), no_state);
  labels[answer.start()] = minimal.start();
  std::vector<State> queue{answer.start()};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Symbol a : answer.alphabet().symbols()) {
      const State to = answer.next(queue[i], a);
      if (to != answer.dead() && labels[to] == no_state) {
        labels[to] = minimal.next(labels[queue[i]], a);
        queue.push_back(to);
      }
    }
  }
  return labels;
}

class LabelSearch {
 public:
  LabelSearch(const Dfa& answer, const Dfa& minimal, const LabelCosts& costs,
              std::vector<State> first)
      : best_labels(std::move(first)),
        best_cost(costs.total(best_labels)),
        answer_(answer),
        minimal_(minimal),
        unused_(minimal.size()),
        extra_(answer.size() * (unused_ + 1)),
        entering_(answer.size()),
        labels_(answer.size(), no_state),
        decided_(answer.size()),
        uses_(unused_ + 1),
        least_(answer.size()) {
    for (const State q : answer.states()) {
      for (std::size_t label = 0; label <= unused_; ++label)
        row(q)[label] = costs.alone(q, as_state(label));
      for (const Symbol a : answer.alphabet().symbols())
        if (answer.next(q, a) != answer.dead()) entering_[answer.next(q, a)].push_back({a, q});
    }
    for (const State label : minimal.states())
      to_build_.push_back(costs.to_build(label));
    to_build_.push_back(0);
    refunds_ = to_build_;
  }

  /// Looks at every labelling that costs less than `limit`, unless one of `enough` turns up.
  /// False if the budget ran out first.
  bool explore(int limit, int enough, const Budget& budget) {
    limit_ = limit;
    enough_ = enough;
    budget_ = &budget;
    out_of_budget_ = false;
    branch(0);
    return !out_of_budget_;
  }

  std::vector<State> best_labels;
  int best_cost;

 private:
  /// Two lower bounds on what the undecided states and the uncovered labels must add. The plain
  /// one takes each state at its cheapest. The other charges for building every uncovered label,
  /// and refunds that to any state that takes one. It is the better when few states are spare.
  struct Outlook {
    int plain = 0;
    int with_refunds = 0;
    /// What they do add if no more states are used.
    int if_stopped = 0;
    std::size_t undecided = 0;
    /// The state whose second choice is furthest behind its first.
    State next = no_state;
  };

  State as_state(std::size_t label) const { return label == unused_ ? no_state : to_state(label); }
  /// What each label would add for `q`, given the states that are decided.
  std::span<int> row(State q) { return std::span(extra_).subspan(q * (unused_ + 1), unused_ + 1); }

  int cheapest_with_refunds(State q) {
    const auto costs = row(q);
    int least = costs[unused_];
    for (std::size_t label = 0; label < unused_; ++label)
      least = std::min(least, costs[label] - refunds_[label]);
    return least;
  }

  Outlook look_ahead() {
    const int to_build = std::accumulate(refunds_.begin(), refunds_.end(), 0);
    Outlook outlook{0, to_build, to_build};
    int widest_gap = -1;
    for (const State q : answer_.states()) {
      if (decided_[q] != 0) continue;
      int first = std::numeric_limits<int>::max();
      int second = first;
      for (const int cost : row(q)) {
        second = std::min(second, std::max(first, cost));
        first = std::min(first, cost);
      }
      least_[q] = first;
      outlook.plain += first;
      outlook.with_refunds += cheapest_with_refunds(q);
      outlook.if_stopped += row(q)[unused_];
      ++outlook.undecided;
      const int gap = (4 * (second - first)) + std::min(row(q)[unused_], 3);
      if (gap > widest_gap) std::tie(widest_gap, outlook.next) = std::pair(gap, q);
    }
    return outlook;
  }

  /// What the uncovered labels add to the plain bound. Each needs an undecided state of its own,
  /// at a price above that state's cheapest, or else a new one.
  int cost_to_cover() {
    int at_least = 0;
    for (const State label : minimal_.states()) {
      int cheapest = refunds_[label];
      for (std::size_t q = 0; q < answer_.size() && cheapest > 0; ++q)
        if (decided_[q] == 0) cheapest = std::min(cheapest, row(to_state(q))[label] - least_[q]);
      at_least += cheapest;
    }
    return at_least;
  }

  /// Decides `q` (sign 1) or takes the decision back (sign −1), and tells its neighbours.
  void decide(State q, std::size_t label, int sign) {
    decided_[q] = sign > 0 ? 1 : 0;
    labels_[q] = sign > 0 ? as_state(label) : no_state;
    uses_[label] += sign;
    refunds_[label] = uses_[label] == 0 ? to_build_[label] : 0;
    for (const Symbol a : answer_.alphabet().symbols()) {
      const State to = answer_.next(q, a);
      if (label == unused_ || to == q || to == answer_.dead() || decided_[to] != 0) continue;
      for (int& cost : row(to))
        cost += sign;
      row(to)[minimal_.next(to_state(label), a)] -= sign;
    }
    for (const auto& [a, from] : entering_[q]) {
      if (from == q || decided_[from] != 0) continue;
      for (const State theirs : minimal_.states())
        row(from)[theirs] += minimal_.next(theirs, a) != label ? sign : 0;
    }
  }

  bool can_pay(std::size_t steps) {
    out_of_budget_ = out_of_budget_ || steps > budget_->steps_left();
    if (!out_of_budget_) budget_->spend(steps);
    return !out_of_budget_;
  }

  void branch(int cost) {
    const Outlook outlook = look_ahead();
    if (!can_pay(16 + answer_.size() +
                 ((outlook.undecided + answer_.alphabet().size()) * (unused_ + 1))))
      return;
    if (cost + outlook.if_stopped < best_cost) {
      best_cost = cost + outlook.if_stopped;
      best_labels = labels_;
      limit_ = std::min(limit_, best_cost);
    }
    if (outlook.undecided == 0 || cost + std::max(outlook.plain, outlook.with_refunds) >= limit_ ||
        cost + outlook.plain + cost_to_cover() >= limit_)
      return;
    const State q = outlook.next;
    const int others = cost + outlook.plain - least_[q];
    const int others_with_refunds = cost + outlook.with_refunds - cheapest_with_refunds(q);
    for (int price = least_[q], dearest = std::ranges::max(row(q)); price <= dearest; ++price) {
      for (std::size_t label = 0; label <= unused_; ++label) {
        if (others + price >= limit_ || best_cost <= enough_ || out_of_budget_) return;
        if (row(q)[label] != price || others_with_refunds + price - refunds_[label] >= limit_)
          continue;
        decide(q, label, 1);
        branch(cost + price);
        decide(q, label, -1);
      }
    }
  }

  const Dfa& answer_;
  const Dfa& minimal_;
  std::size_t unused_;
  std::vector<int> extra_;
  std::vector<std::vector<Move>> entering_;
  std::vector<int> to_build_;
  std::vector<State> labels_;
  std::vector<std::uint8_t> decided_;
  std::vector<int> uses_;
  std::vector<int> least_;
  /// `to_build_` for each label that no decided state has, and 0 for the rest.
  std::vector<int> refunds_;
  int limit_ = 0;
  int enough_ = 0;
  const Budget* budget_ = nullptr;
  bool out_of_budget_ = false;
};

}  // namespace

State dead_state_of(const Dfa& minimal) {
  const std::vector<bool> live = live_states(minimal);
  const State dead = to_state(std::ranges::find(live, false) - live.begin());
  return dead == minimal.dead() ? no_state : dead;
}

Labelling cheapest_labelling(const Dfa& answer, const Dfa& minimal, const Budget& budget) {
  const LabelCosts costs(answer, minimal);
  std::vector<State> first = first_come_labels(answer, minimal);
  // Only a right answer costs 0, and then the first-come labels do too.
  const bool is_obvious = costs.total(first) <= 1;
  if (is_obvious || answer.size() > most_states || answer.size() * minimal.size() > most_cells)
    return {std::move(first), is_obvious, 1};
  // Raising the limit one edit at a time finds a small repair without a long detour through large
  // ones. If that takes too long, the rest of the budget goes on improving the best so far.
  LabelSearch search(answer, minimal, costs, std::move(first));
  const Budget deepening = Budget::of_steps(budget.steps_left() / 8 * 7);
  int at_least = 1;
  while (search.best_cost > at_least && std::cmp_less_equal(at_least, most_useful_edits) &&
         search.explore(at_least + 1, at_least, deepening)) {
    at_least += search.best_cost > at_least ? 1 : 0;
  }
  const auto finishes_in = [&](std::uint64_t share) {
    return search.best_cost <= at_least ||
           search.explore(search.best_cost, at_least,
                          Budget::of_steps(budget.steps_left() / share));
  };
  const bool cheapest =
      std::cmp_less_equal(at_least, most_useful_edits)
          ? finishes_in(8)
          : finishes_in(256) || (search.best_cost <= at_least + 3 && finishes_in(32));
  return {search.best_labels, cheapest,
          static_cast<std::size_t>(cheapest ? search.best_cost : at_least)};
}

}  // namespace nerode::grader
