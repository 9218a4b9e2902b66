// Trying a theorem: first on every small case, smallest first, and then on random ones. A trial
// depends on its theorem and settings alone, and trials can run side by side.
#pragma once

#include <exception>
#include <nerode/properties/theorem.hpp>

namespace nerode::properties {

struct Settings {
  std::uint64_t seed = 1;
  /// How many random cases must meet the hypotheses.
  std::size_t random_cases = 300;
  /// The variables' bounds are raised in turn while the small cases number no more than this.
  std::size_t exhaustive_limit = 6500;
};

enum class Outcome : std::uint8_t {
  held,
  refuted,
  /// The hypotheses were hardly ever met, or a case ran out of its budget.
  gave_up,
};

struct Counterexample {
  Case smallest;
  /// Each variable's name, and its value as a YAML document.
  std::vector<std::pair<std::string, std::string>> shown;
  /// The first step that broke, counted from 1, and its statement.
  std::size_t step_number = 0;
  std::string step;
  std::string why;
  /// Set if the step broke by throwing.
  std::exception_ptr thrown;
};

struct Trial {
  std::string name;
  std::string statement;
  Expectation expect = Expectation::holds;
  Settings settings;
  Outcome outcome = Outcome::held;
  /// The cases that met the hypotheses and were checked.
  std::size_t exhaustive_cases = 0;
  std::size_t random_cases = 0;
  /// How far the small cases go, for each variable.
  std::string bound;
  std::optional<Counterexample> counterexample;
  std::string why_gave_up;
  /// How it was proved for all values, as the end of a sentence. It is empty if it was only
  /// checked.
  std::string proof;

  bool proved() const { return !proof.empty(); }

  /// A theorem held, or a fallacy was refuted by a false step rather than by an exception.
  bool passed() const;
};

Trial run_trial(const Theorem& theorem, const Settings& settings = {});

/// What happened, in a line; and for a refutation, the step and the counterexample as YAML.
std::string describe(const Trial& trial);

}  // namespace nerode::properties
