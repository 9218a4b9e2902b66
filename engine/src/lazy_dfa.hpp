// The subset construction, done only as far as somebody asks.
//
// A subset keeps only the states that matter: those that can still lead to acceptance, and that
// accept or read a symbol. The rest of an ε-closure has no effect on what is accepted later.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

#include "id_table.hpp"

namespace nerode {

/// Moves sets of states. Each result is sorted, and is valid until the next call.
class SubsetStepper {
 public:
  SubsetStepper(Nfa nfa, const Budget& budget);

  const Nfa& nfa() const { return nfa_; }
  StateSet states_that_matter() const;
  const StateSet& start();
  /// What `step` gives for one state, to build tables from.
  const StateSet& step(State q, Symbol a);
  /// Sorts the moves of a set by symbol, in one pass. Gives the symbols that it can read, in order.
  const std::vector<Symbol>& leave(std::span<const State> states);
  /// Where the set that was last left goes.
  const StateSet& step(Symbol a);

 private:
  void visit(State q);
  std::size_t follow_epsilons();
  void sort_result();
  const StateSet& close();

  Nfa nfa_;
  const Budget& budget_;
  bool has_epsilons_ = false;
  std::vector<std::uint8_t> matters_;
  /// The live states that the set under construction does not hold yet.
  std::vector<std::uint8_t> open_;
  /// The first `visited_count_` of these are the set under construction.
  std::vector<State> visited_;
  std::size_t visited_count_ = 0;
  StateSet result_;
  /// One bit a state, for sorting. All are clear between calls.
  std::vector<std::uint64_t> bits_;
  std::vector<Symbol> symbols_read_;
  std::vector<std::vector<State>> targets_;
};

class LazyDfa {
 public:
  LazyDfa(const Nfa& nfa, const Budget& budget);

  static State start() { return State{0}; }
  State next(State subset, Symbol a);
  bool is_accepting(State subset) const { return accepting_[subset]; }
  /// Valid until the next call of `next`.
  std::span<const State> members(State subset) const;
  /// One bit for each member's number modulo 64. If A ⊆ B, then A's bits are among B's.
  std::uint64_t sketch(State subset) const { return sketches_[subset]; }
  /// Fastest when the calls with one `large` come together.
  bool is_within(State small, State large);
  /// How many subsets have been met so far.
  std::size_t size() const { return accepting_.size(); }
  /// Their mean number of members, rounded up to at least 1.
  std::size_t mean_width() const { return 1 + (pool_.size() / size()); }
  /// Explores all that is left.
  Dfa finish();

 private:
  State intern(const StateSet& states);

  SubsetStepper stepper_;
  const Budget& budget_;
  std::size_t symbols_;
  IdTable ids_;
  /// All subsets end to end: subset i lies between `ends_[i]` and `ends_[i + 1]`.
  std::vector<State> pool_;
  std::vector<std::size_t> ends_{0};
  std::vector<std::uint64_t> sketches_;
  std::vector<State> table_;
  std::vector<bool> accepting_;
  /// The subset whose moves the stepper holds.
  State left_ = no_state;
  /// The last subset that each state was marked as a member of, and the last that was marked.
  std::vector<State> marks_;
  State marked_ = no_state;
};

}  // namespace nerode
