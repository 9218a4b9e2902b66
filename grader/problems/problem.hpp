// The interface of a problem type. To add one, write it in a file of its own, declare its
// `ProblemType` here, and add that to the list in problem_types.cpp.
#pragma once

#include "language/language.hpp"
#include "limits.hpp"
#include "verdict/result.hpp"
#include "yaml/fields.hpp"

namespace nerode::grader {

struct Grading {
  std::uint64_t steps = limits::steps_per_answer;
  /// How many wrongly accepted words to list, and how many wrongly rejected.
  std::size_t words = 3;
  /// Whether to keep what only the pages need.
  bool for_pages = false;
};

/// One problem of an assignment, ready to grade. It is shared between threads.
class Problem {
 public:
  Problem() = default;
  Problem(const Problem&) = delete;
  Problem& operator=(const Problem&) = delete;
  virtual ~Problem() = default;

  /// Throws InputError if the answer is unreadable, and BudgetExceeded or SelfCheckFailed if it
  /// needs review.
  virtual Judgement judge(const Content& answer, const Grading& grading, Notes& notes) const = 0;

  /// The lines of YAML that go under the problem's id on the answer sheet. They hold keys and
  /// comments, and no values, so a sheet that is left as it is counts as blank.
  virtual Strings skeleton() const = 0;

  /// The keys at the top of an answer.
  virtual Strings answer_keys() const { return {"states", "start", "accept", "transitions"}; }

  /// Adds the instructor's slips that do not stop grading. `validate` fails on the errors.
  virtual void review(Notes& /*notes*/) const {}
};

struct ProblemSetting {
  const Fields& fields;
  Scope scope;
  std::uint64_t seed;
};

struct ProblemType {
  std::string name;
  /// Its own keys, beside those that every problem has.
  Strings keys;
  /// Throws InputError.
  std::function<std::shared_ptr<const Problem>(const ProblemSetting&)> read;
};

template <typename Kind, typename... Extra>
ProblemType problem_type(std::string name, Strings keys, Extra... extra) {
  return {std::move(name), std::move(keys), [=](const ProblemSetting& setting) {
            return std::make_shared<const Kind>(setting, extra...);
          }};
}

const std::vector<ProblemType>& problem_types();

ProblemType dfa_problem();
ProblemType nfa_problem();
ProblemType regex_problem();
ProblemType construction_problem();
ProblemType regex_construction_problem();
ProblemType pumping_split_problem();
ProblemType pumping_proof_problem();
ProblemType fooling_set_problem();
ProblemType subset_problem();
ProblemType product_problem();
ProblemType minimize_problem();
ProblemType elimination_problem();
ProblemType words_problem();

}  // namespace nerode::grader
