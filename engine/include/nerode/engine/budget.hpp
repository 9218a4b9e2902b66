// Work is counted, never timed, so that a result is the same on every machine. A step is a few
// nanoseconds of work or one byte of memory that is kept, so one number bounds both.
#pragma once

#include <cstdint>
#include <limits>
#include <stdexcept>

namespace nerode {

/// The message names the limit that was reached.
class BudgetExceeded : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Functions take a budget by const reference so that `{}` can be their default. Spending leaves
/// the limits as they are and moves only the meter. One thread uses a budget at a time.
class Budget {
 public:
  static constexpr std::uint64_t default_states = 4'000'000;

  Budget() : Budget(of_states(default_states)) {}
  static Budget of_steps(std::uint64_t steps) { return {steps, unlimited}; }
  /// Also bounds the steps, in proportion, since one state can be a very large subset.
  static Budget of_states(std::uint64_t states);

  void spend(std::uint64_t steps) const {
    if (steps > steps_left_) out_of_steps();
    steps_left_ -= steps;
  }

  /// Pays for one more state of an automaton or a search, and for the memory that it takes.
  void add_state(std::uint64_t bytes) const {
    if (++states_ > state_limit_) out_of_states();
    spend(bytes);
  }

  std::uint64_t steps_left() const { return steps_left_; }
  std::uint64_t steps_spent() const { return step_limit_ - steps_left_; }
  /// A budget with the same limits and nothing spent.
  Budget renewed() const { return {step_limit_, state_limit_}; }

 private:
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

  Budget(std::uint64_t steps, std::uint64_t states)
      : step_limit_(steps), state_limit_(states), steps_left_(steps) {}
  [[noreturn]] void out_of_steps() const;
  [[noreturn]] void out_of_states() const;

  std::uint64_t step_limit_;
  std::uint64_t state_limit_;
  mutable std::uint64_t steps_left_;
  mutable std::uint64_t states_ = 0;
};

}  // namespace nerode
