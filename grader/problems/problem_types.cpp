#include "problems/problem.hpp"

namespace nerode::grader {

const std::vector<ProblemType>& problem_types() {
  static const std::vector<ProblemType> types{dfa_problem(), nfa_problem(), regex_problem()};
  return types;
}

}  // namespace nerode::grader
