#include "verdict/property_test.hpp"

#include <fmt/format.h>

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/minimize.hpp>

namespace nerode::grader {
namespace {

constexpr std::size_t larger_cases = 150;
/// The steps of thousands of tiny cases are mostly memory that is given back at once, so there can
/// be more of them in the same time. No one case may pass the answer's own budget.
constexpr std::uint64_t budgets_for_all_cases = 4;

properties::Trial trial_of(const PropertyTest& test, const properties::Settings& settings,
                           const std::function<bool(const properties::Case&)>& holds) {
  properties::Theorem theorem = test.inputs;
  theorem.steps = {{"the result has the reference's language", holds}};
  properties::Trial trial = run_trial(theorem, settings);
  if (trial.counterexample && trial.counterexample->thrown)
    std::rethrow_exception(trial.counterexample->thrown);
  if (trial.outcome == properties::Outcome::gave_up) throw BudgetExceeded(trial.why_gave_up);
  return trial;
}

/// Hands out a budget for each case, and keeps the total.
class CaseBudgets {
 public:
  explicit CaseBudgets(std::uint64_t steps) : steps_(steps) {}

  bool agree(const PropertyTest& test, const properties::Case& c, std::uint64_t share = 1) {
    if (spent_ / budgets_for_all_cases > steps_) {
      throw BudgetExceeded(fmt::format("the budget of {} steps ran out over the cases", steps_));
    }
    const Budget budget = Budget::of_steps(steps_ / share);
    const Sides sides = test.build(c, budget);
    const bool equal = compare(sides.answer, sides.reference, 1, budget).equal();
    spent_ += budget.steps_spent();
    return equal;
  }

 private:
  std::uint64_t steps_;
  std::uint64_t spent_ = 0;
};

void append_text(const Node& node, std::string& text) {
  text += fmt::format("{}:{}:{}{}(", static_cast<int>(node.kind), node.text.size(), node.text,
                      node.is_scalar() ? "" : node.as_typed().value_or(Token()).text);
  for (const Node& item : node.items)
    append_text(item, text);
  text += ')';
}

}  // namespace

PropertyOutcome run_property_test(const PropertyTest& test) {
  CaseBudgets budgets(test.steps);
  const auto small = trial_of(test, {.seed = test.seed, .random_cases = 0},
                              [&](const auto& c) { return budgets.agree(test, c); });
  if (small.counterexample) return {small.counterexample->smallest, ""};
  std::size_t undecided = 0;
  CaseBudgets more(test.steps);
  const auto large = trial_of(test, {test.seed, larger_cases, 0}, [&](const auto& c) {
    try {
      return more.agree(test, c, larger_cases / 2);
    } catch (const BudgetExceeded&) {
      ++undecided;
      return true;
    }
  });
  if (large.counterexample) return {large.counterexample->smallest, ""};
  return {
      std::nullopt,
      fmt::format(
          "Checked on {} small cases ({}) and on {} random ones (seed {}), each compared "
          "exactly.{}",
          fmt::group_digits(small.exhaustive_cases), small.bound, large.random_cases - undecided,
          test.seed,
          undecided == 0 ? "" : fmt::format(" Another {} were too large to decide.", undecided))};
}

std::pair<std::size_t, std::size_t> count_right_cases(const PropertyTest& test) {
  CaseBudgets budgets(test.steps);
  std::pair<std::size_t, std::size_t> counts;
  trial_of(test, {.seed = test.seed, .random_cases = 0}, [&](const auto& c) {
    const Budget budget = Budget::of_steps(test.steps);
    if (minimal_dfa(test.build(c, budget).reference, budget).size() > 1) {
      counts.first += budgets.agree(test, c) ? 1 : 0;
      ++counts.second;
    }
    return true;
  });
  return counts;
}

Judgement JudgementCache::get(const Node& answer, const std::string& settings,
                              const std::function<Judgement()>& judge) const {
  std::string key = settings;
  append_text(answer, key);
  Slot& slot = [&]() -> Slot& {
    const std::scoped_lock lock(mutex_);
    return slots_[key];
  }();
  const std::scoped_lock lock(slot.mutex);
  try {
    if (!slot.judgement && !slot.out_of_budget) slot.judgement = judge();
  } catch (const BudgetExceeded& error) {
    slot.out_of_budget = error.what();
  }
  if (!slot.judgement) throw BudgetExceeded(slot.out_of_budget.value());
  return *slot.judgement;
}

}  // namespace nerode::grader
