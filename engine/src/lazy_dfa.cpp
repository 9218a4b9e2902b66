#include "lazy_dfa.hpp"

#include <algorithm>
#include <nerode/engine/analysis.hpp>

namespace nerode {

SubsetStepper::SubsetStepper(Nfa nfa, const Budget& budget)
    : nfa_(std::move(nfa)),
      budget_(budget),
      matters_(nfa_.size()),
      open_(nfa_.size()),
      visited_(nfa_.size() + 1),
      bits_((nfa_.size() / 64) + 1),
      targets_(nfa_.alphabet().size()) {
  budget.spend(4 * (nfa_.size() + nfa_.transition_count()));
  const std::vector<bool> live = live_states(nfa_);
  for (const State q : nfa_.states()) {
    const auto moves = nfa_.moves(q);
    const bool reads = !moves.empty() && moves.front().symbol != epsilon;
    has_epsilons_ = has_epsilons_ || (!moves.empty() && moves.back().symbol == epsilon);
    open_[q] = live[q] ? 1 : 0;
    matters_[q] = live[q] && (reads || nfa_.is_accepting(q)) ? 1 : 0;
  }
}

StateSet SubsetStepper::states_that_matter() const {
  StateSet states;
  for (const State q : nfa_.states())
    if (matters_[q] != 0) states.push_back(q);
  return states;
}

/// No branch, since whether a state is new cannot be guessed.
void SubsetStepper::visit(State q) {
  visited_[visited_count_] = q;
  visited_count_ += std::exchange(open_[q], 0);
}

std::size_t SubsetStepper::follow_epsilons() {
  std::size_t followed = 0;
  for (std::size_t i = 0; i < visited_count_; ++i) {
    const auto moves = nfa_.moves(visited_[i]);
    for (auto move = moves.rbegin(); move != moves.rend() && move->symbol == epsilon; ++move) {
      visit(move->to);
      ++followed;
    }
  }
  return followed;
}

/// Unless the set is very thin, it is faster to set its bits and read them back in order.
void SubsetStepper::sort_result() {
  if (std::ranges::is_sorted(result_)) return;
  if (result_.size() < 4 || 8 * result_.size() < bits_.size()) {
    std::ranges::sort(result_);
    return;
  }
  for (const State q : result_)
    bits_[q / 64] |= std::uint64_t{1} << (q % 64);
  auto next = result_.begin();
  for (std::size_t i = 0; next != result_.end(); ++i)
    for (std::uint64_t rest = std::exchange(bits_[i], 0); rest != 0; rest &= rest - 1)
      *next++ = to_state((i * 64) + static_cast<std::size_t>(std::countr_zero(rest)));
}

const StateSet& SubsetStepper::close() {
  const std::size_t followed = has_epsilons_ ? follow_epsilons() : 0;
  result_.clear();
  for (const State q : std::span(visited_).first(visited_count_)) {
    open_[q] = 1;
    if (matters_[q] != 0) result_.push_back(q);
  }
  const std::size_t work = 4 + followed + visited_count_ + (2 * result_.size());
  visited_count_ = 0;
  budget_.spend(work);
  sort_result();
  return result_;
}

const StateSet& SubsetStepper::start() {
  for (const State q : nfa_.starts())
    visit(q);
  return close();
}

const StateSet& SubsetStepper::step(State q, Symbol a) {
  const auto moves = nfa_.moves(q, a);
  budget_.spend(1 + moves.size());
  for (const Move& move : moves)
    visit(move.to);
  return close();
}

const std::vector<Symbol>& SubsetStepper::leave(std::span<const State> states) {
  for (const Symbol a : symbols_read_)
    targets_[a].clear();
  symbols_read_.clear();
  std::size_t work = states.size();
  for (const State q : states) {
    for (const auto [a, to] : nfa_.moves(q)) {
      if (a == epsilon) break;
      if (targets_[a].empty()) symbols_read_.push_back(a);
      targets_[a].push_back(to);
      ++work;
    }
  }
  budget_.spend(work);
  std::ranges::sort(symbols_read_);
  return symbols_read_;
}

const StateSet& SubsetStepper::step(Symbol a) {
  for (const State q : targets_[a])
    visit(q);
  return close();
}

LazyDfa::LazyDfa(const Nfa& nfa, const Budget& budget)
    : stepper_(nfa, budget),
      budget_(budget),
      symbols_(nfa.alphabet().size()),
      marks_(nfa.size(), no_state) {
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
    if (std::exchange(left_, subset) != subset) stepper_.leave(members(subset));
    const State target = intern(stepper_.step(a));
    table_[cell] = target;
  }
  return table_[cell];
}

bool LazyDfa::is_within(State small, State large) {
  if (std::exchange(marked_, large) != large) {
    budget_.spend(members(large).size() / 4);
    for (const State q : members(large))
      marks_[q] = large;
  }
  const auto few = members(small);
  const auto stranger = std::ranges::find_if(few, [&](State q) { return marks_[q] != large; });
  budget_.spend(1 + (static_cast<std::size_t>(stranger - few.begin()) / 4));
  return stranger == few.end();
}

Dfa LazyDfa::finish() {
  const Alphabet& alphabet = stepper_.nfa().alphabet();
  for (std::size_t subset = 0; subset < size(); ++subset)
    for (const Symbol a : alphabet.symbols())
      next(to_state(subset), a);
  return {alphabet, table_, start(), accepting_};
}

}  // namespace nerode
