#include <algorithm>
#include <nerode/engine/budget.hpp>
#include <nerode/properties/trial.hpp>

#include "cases.hpp"

namespace nerode::properties {
namespace {

/// A theorem is vacuous if fewer than one case in this many meets its hypotheses.
constexpr std::size_t draws_per_case = 30;

struct Attempt {
  bool applies = true;
  std::optional<Counterexample> failure;
};

/// A step that throws has failed. Running out of budget settles nothing, and is passed on.
Attempt attempt(const Theorem& theorem, const Case& c) {
  const Claim* current = nullptr;
  std::size_t number = 0;
  try {
    for (const Claim& hypothesis : theorem.hypotheses) {
      current = &hypothesis;
      if (!hypothesis.check(c).holds) return {.applies = false};
    }
    for (const Claim& step : theorem.steps) {
      current = &step;
      ++number;
      if (const Check check = step.check(c); !check.holds)
        return {true, Counterexample{c, {}, number, step.statement, check.why_not}};
    }
  } catch (const BudgetExceeded&) {
    throw;
  } catch (const std::exception& error) {
    return {true, Counterexample{c,
                                 {},
                                 number,
                                 current != nullptr ? current->statement : "",
                                 std::string("it threw: ") + error.what(),
                                 std::current_exception()}};
  }
  return {};
}

Counterexample smallest_failure(const Theorem& theorem, Counterexample found) {
  const Case first = found.smallest;
  const bool threw = found.thrown != nullptr;
  shrink_case(theorem, first, [&](const Case& c) {
    try {
      // Sliding from a false step to an exception, or back, would report another fault.
      auto failure = attempt(theorem, c).failure;
      if (!failure || (failure->thrown != nullptr) != threw) return false;
      found = std::move(*failure);
      return true;
    } catch (const BudgetExceeded&) {
      return false;
    }
  });
  for (std::size_t v = 0; v < theorem.variables.size(); ++v) {
    const Variable& variable = theorem.variables[v];
    found.shown.emplace_back(
        variable.name, variable.domain.show(found.smallest.values[v], found.smallest.alphabet));
  }
  return found;
}

/// Counts the case if it meets the hypotheses. False if it refutes the theorem.
bool survives(const Theorem& theorem, const Case& c, std::size_t& count, Trial& trial) {
  const Attempt result = attempt(theorem, c);
  count += result.applies ? 1 : 0;
  if (result.failure) {
    trial.outcome = Outcome::refuted;
    trial.counterexample = smallest_failure(theorem, *result.failure);
  }
  return !result.failure;
}

void try_cases(const Theorem& theorem, const Settings& settings, const std::optional<Case>& suspect,
               Trial& trial) {
  const SmallCases small = small_cases(theorem, settings.exhaustive_limit);
  trial.bound = small.bound;
  for (const Case& c : small.cases)
    if (!survives(theorem, c, trial.exhaustive_cases, trial)) return;
  if (suspect && !survives(theorem, *suspect, trial.exhaustive_cases, trial)) return;
  // There is only the one case.
  if (theorem.decide && theorem.variables.empty() && trial.exhaustive_cases > 0) return;
  // A short run still gets enough draws that bad luck cannot make a sound theorem vacuous.
  const std::size_t most_draws = std::max<std::size_t>(settings.random_cases, 100) * draws_per_case;
  std::size_t drawn = 0;
  while (trial.random_cases < settings.random_cases && drawn < most_draws)
    if (!survives(theorem, random_case(theorem, settings.seed, drawn++), trial.random_cases, trial))
      return;
  if (trial.random_cases < settings.random_cases ||
      trial.exhaustive_cases + trial.random_cases == 0) {
    trial.outcome = Outcome::gave_up;
    trial.why_gave_up = "vacuous: only " + std::to_string(trial.random_cases) + " of " +
                        std::to_string(drawn) + " random cases met the hypotheses";
  }
}

std::string describe_refutation(const Counterexample& found) {
  std::string text =
      (found.step_number == 0 ? "hypothesis" : "step " + std::to_string(found.step_number)) +
      " fails: " + found.step + "\n";
  if (!found.why.empty()) text += found.why + "\n";
  for (const auto& [name, yaml] : found.shown)
    text.append("--- # ").append(name).append("\n").append(yaml);
  return text;
}

}  // namespace

Proof<> theorem(std::string name, std::string statement) {
  return Proof<>({std::move(name), std::move(statement), Expectation::holds});
}

Proof<> fallacy(std::string name, std::string statement) {
  return Proof<>({std::move(name), std::move(statement), Expectation::fails});
}

bool Trial::passed() const {
  if (expect == Expectation::holds) return outcome == Outcome::held;
  return counterexample && counterexample->thrown == nullptr;
}

Trial run_trial(const Theorem& theorem, const Settings& settings) {
  Trial trial{theorem.name, theorem.statement, theorem.expect, settings};
  const Decision decision = theorem.decide ? theorem.decide() : Decision();
  try {
    // The cases are tried even where there is a proof, since they test the engine too.
    try_cases(theorem, settings, decision.suspect, trial);
  } catch (const BudgetExceeded& error) {
    trial.outcome = Outcome::gave_up;
    trial.why_gave_up = error.what();
  }
  if (!decision.proof.empty() && !trial.counterexample) {
    trial.outcome = Outcome::held;
    trial.why_gave_up.clear();
    trial.proof = decision.proof;
  }
  return trial;
}

std::string describe(const Trial& trial) {
  const std::string cases = std::to_string(trial.exhaustive_cases) + " small and " +
                            std::to_string(trial.random_cases) + " random cases";
  if (trial.counterexample) {
    return "refuted after " + cases + " (seed " + std::to_string(trial.settings.seed) + ")\n" +
           describe_refutation(*trial.counterexample);
  }
  if (trial.outcome == Outcome::gave_up)
    return "gave up after " + cases + ": " + trial.why_gave_up + "\n";
  if (trial.proved())
    return "proved " + trial.proof + (trial.bound.empty() ? "" : "; and checked on " + cases) +
           "\n";
  return "checked on " + cases + (trial.bound.empty() ? "" : " (" + trial.bound + ")") + "\n";
}

}  // namespace nerode::properties
