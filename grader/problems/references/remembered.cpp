#include "problems/references/remembered.hpp"

#include <map>
#include <mutex>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/minimize.hpp>

#include "text/limits.hpp"

namespace nerode::grader {
namespace {

constexpr std::uint64_t steps_to_minimise = 300'000;

class Memory {
 public:
  explicit Memory(Recipe recipe) : recipe_(std::move(recipe)) {}

  Nfa result_for(const std::vector<Dfa>& inputs, const Budget& callers) {
    const auto minimal = mapped(inputs, [](const Dfa& input) { return minimize(input); });
    Result& known = slot_for(minimal);
    const std::scoped_lock lock(known.mutex);
    const Budget budget = callers.renewed();
    if (!known.language && budget.steps_left() > known.too_few)
      work_out(known, minimal, budget.renewed());
    // Throws if this caller could not have paid for it.
    budget.spend(known.language ? known.steps : budget.steps_left() + 1);
    return known.language.value();
  }

 private:
  struct Result {
    std::mutex mutex;
    std::optional<Nfa> language;
    std::uint64_t steps = 0;
    /// The largest budget that has run out on it.
    std::uint64_t too_few = 0;
  };
  using Inputs = std::vector<std::pair<std::vector<State>, std::vector<bool>>>;

  Result& slot_for(const std::vector<Dfa>& inputs) {
    const Inputs key =
        mapped(inputs, [](const Dfa& m) { return std::pair(m.table(), m.accepting()); });
    const std::scoped_lock lock(mutex_);
    return results_[key];
  }

  void work_out(Result& result, const std::vector<Dfa>& inputs, const Budget& budget) const {
    const std::uint64_t steps = budget.steps_left();
    try {
      const Nfa built = trim(recipe_(inputs, budget));
      const auto minimal =
          within(steps_to_minimise, [&](const Budget& own) { return minimal_dfa(built, own); });
      result.language =
          minimal && minimal->size() <= 2 * built.size() + 1 ? to_nfa(*minimal) : built;
      result.steps = budget.steps_spent();
    } catch (const BudgetExceeded&) {
      result.too_few = steps;
      // Without inputs there is one caller, who is told which limit it was.
      if (inputs.empty()) throw;
    }
  }

  Recipe recipe_;
  std::mutex mutex_;
  std::map<Inputs, Result> results_;
};

}  // namespace

Recipe remembered(Recipe recipe) {
  return [memory = std::make_shared<Memory>(std::move(recipe))](const std::vector<Dfa>& inputs,
                                                                const Budget& budget) {
    return memory->result_for(inputs, budget);
  };
}

}  // namespace nerode::grader
