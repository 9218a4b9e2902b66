#include <nerode/engine/budget.hpp>
#include <string>

namespace nerode {
namespace {

constexpr std::uint64_t steps_per_state = 400;

std::string with_commas(std::uint64_t number) {
  std::string text = std::to_string(number);
  for (std::size_t end = text.size(); end > 3; end -= 3)
    text.insert(end - 3, 1, ',');
  return text;
}

}  // namespace

Budget Budget::of_states(std::uint64_t states) {
  // The floor lets a budget of a few states still pay for reading its input.
  constexpr std::uint64_t floor = 1'000'000;
  const bool overflows = states > (unlimited - floor) / steps_per_state;
  return {overflows ? unlimited : floor + (states * steps_per_state), states};
}

void Budget::out_of_steps() const {
  steps_left_ = 0;
  if (state_limit_ != unlimited) {
    throw BudgetExceeded("the work allowed by the budget of " + with_commas(state_limit_) +
                         " states ran out");
  }
  throw BudgetExceeded("the budget of " + with_commas(step_limit_) + " steps ran out");
}

void Budget::out_of_states() const {
  throw BudgetExceeded("the budget of " + with_commas(state_limit_) + " states ran out");
}

}  // namespace nerode
