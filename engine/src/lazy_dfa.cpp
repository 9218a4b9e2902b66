#include "lazy_dfa.hpp"

#include <algorithm>
#include <nerode/engine/analysis.hpp>

namespace nerode {

SubsetStepper::SubsetStepper(Nfa nfa, const Budget& budget)
    : nfa_(std::move(nfa)),
      budget_(budget),
      matters_(live_states(nfa_)),
      open_(matters_.begin(), matters_.end()) {
  budget.spend(4 * (nfa_.size() + nfa_.transition_count()));
  for (const State q : nfa_.states()) {
    const auto moves = nfa_.moves(q);
    const bool reads = !moves.empty() && moves.front().symbol != epsilon;
    matters_[q] = matters_[q] && (reads || nfa_.is_accepting(q));
  }
}

StateSet SubsetStepper::states_that_matter() const {
  StateSet states;
  for (const State q : nfa_.states())
    if (matters_[q]) states.push_back(q);
  return states;
}

void SubsetStepper::visit(State q) {
  if (open_[q] != 0) {
    open_[q] = 0;
    visited_.push_back(q);
  }
}

const StateSet& SubsetStepper::close() {
  std::size_t work = 4;
  // NOLINTNEXTLINE(modernize-loop-convert): `visited_` grows as it is read.
  for (std::size_t i = 0; i < visited_.size(); ++i) {
    const auto moves = nfa_.moves(visited_[i]);
    for (auto move = moves.rbegin(); move != moves.rend() && move->symbol == epsilon; ++move) {
      visit(move->to);
      ++work;
    }
  }
  result_.clear();
  for (const State q : visited_) {
    open_[q] = 1;
    if (matters_[q]) result_.push_back(q);
  }
  work += visited_.size() + (2 * result_.size());
  visited_.clear();
  budget_.spend(work);
  std::ranges::sort(result_);
  return result_;
}

const StateSet& SubsetStepper::start() {
  for (const State q : nfa_.starts())
    visit(q);
  return close();
}

const StateSet& SubsetStepper::step(std::span<const State> states, Symbol a) {
  std::size_t work = states.size();
  for (const State q : states) {
    for (const Move& move : nfa_.moves(q, a)) {
      visit(move.to);
      ++work;
    }
  }
  budget_.spend(work);
  return close();
}

LazyDfa::LazyDfa(const Nfa& nfa, const Budget& budget)
    : stepper_(nfa, budget), budget_(budget), symbols_(nfa.alphabet().size()) {
  intern(stepper_.start());
}

std::span<const State> LazyDfa::members(State subset) const {
  return std::span(pool_).subspan(ends_[subset], ends_[subset + 1] - ends_[subset]);
}

State LazyDfa::intern(const StateSet& states) {
  std::uint64_t sum = 0;
  std::uint64_t sketch = 0;
  for (const State q : states) {
    sketch |= std::uint64_t{1} << (q % 64);
    sum = (sum + q + 1) * 0x9E3779B97F4A7C15ULL;
  }
  const auto [id, is_new] = ids_.intern(hash_of(sum), [&](std::uint32_t other) {
    return std::ranges::equal(members(State{other}), states);
  });
  if (is_new) {
    budget_.add_state(IdTable::bytes_per_entry + 16 + (sizeof(State) * (states.size() + symbols_)));
    pool_.insert(pool_.end(), states.begin(), states.end());
    ends_.push_back(pool_.size());
    sketches_.push_back(sketch);
    table_.resize(table_.size() + symbols_, no_state);
    accepting_.push_back(
        std::ranges::any_of(states, [&](State q) { return stepper_.nfa().is_accepting(q); }));
  }
  return State{id};
}

State LazyDfa::next(State subset, Symbol a) {
  const std::size_t cell = (subset * symbols_) + a;
  if (table_[cell] == no_state) {
    const State target = intern(stepper_.step(members(subset), a));
    table_[cell] = target;
  }
  return table_[cell];
}

Dfa LazyDfa::finish() {
  const Alphabet& alphabet = stepper_.nfa().alphabet();
  for (std::size_t subset = 0; subset < size(); ++subset)
    for (const Symbol a : alphabet.symbols())
      next(to_state(subset), a);
  return {alphabet, table_, start(), accepting_};
}

}  // namespace nerode
