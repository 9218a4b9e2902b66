// Grading by property testing. "This construction is right" is stated as a theorem, and the
// theorem framework tries it: every small input, then random ones, with shrinking.
#pragma once

#include <map>
#include <mutex>
#include <nerode/engine/equivalence.hpp>
#include <nerode/properties/trial.hpp>

#include "problems/judgement.hpp"
#include "text/yaml/node.hpp"

namespace nerode::grader {

/// Two machines that should have one language: the answer's, and the reference's.
struct Sides {
  Nfa answer;
  Nfa reference;
};

/// Random inputs of one kind.
struct RandomCases {
  properties::Theorem inputs;
  std::size_t count;
  /// What a result calls them: "random ones".
  std::string name;
};

struct PropertyTest {
  /// The variables and hypotheses. The conclusion is added here.
  properties::Theorem inputs;
  /// What is tried after the small cases and the random ones of `inputs`.
  std::vector<RandomCases> more;
  std::function<Sides(const properties::Case&, const Budget&)> build;
  /// The languages of a case's inputs.
  std::function<std::vector<Dfa>(const properties::Case&, const Budget&)> given;
  std::uint64_t seed;
  std::uint64_t steps;
};

struct PropertyOutcome {
  /// The smallest input on which the two sides differ.
  std::optional<properties::Case> refuting;
  /// What was tried, in words, if there is none.
  std::string checked;
};

/// Throws BudgetExceeded if a small case cannot be finished. A random case that is too large to
/// decide is left out, and is not counted among those checked.
PropertyOutcome run_property_test(const PropertyTest& test);

struct CaseCounts {
  std::size_t right = 0;
  std::size_t wrong_on_epsilon = 0;
  std::size_t all = 0;
  /// Too large to tell whether they count.
  std::size_t undecided = 0;
};

/// Counts the random cases that take work. So that no guess pays, a case counts only if its right
/// result is not empty, full, an input, or the result of an earlier case, leaving ε aside.
CaseCounts count_right_cases(const PropertyTest& test);

/// Lets students who hand in the same answer share one judgement.
class JudgementCache {
 public:
  /// `judge` must depend on the node's text and `settings` alone. Running out of budget is
  /// remembered too; an InputError is not, since it points into one student's file.
  Judgement get(const Node& answer, const std::string& settings,
                const std::function<Judgement()>& judge) const;

 private:
  struct Slot {
    std::mutex mutex;
    std::optional<Judgement> judgement;
    std::optional<std::string> out_of_budget;
  };
  mutable std::mutex mutex_;
  mutable std::map<std::string, Slot> slots_;
};

}  // namespace nerode::grader
