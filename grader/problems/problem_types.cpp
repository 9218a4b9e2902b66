#include "problems/problem.hpp"

namespace nerode::grader {

const std::vector<ProblemType>& problem_types() {
  static const std::vector<ProblemType> types{dfa_problem(),
                                              nfa_problem(),
                                              regex_problem(),
                                              construction_problem(),
                                              regex_construction_problem(),
                                              pumping_split_problem(),
                                              pumping_proof_problem(),
                                              fooling_set_problem(),
                                              subset_problem(),
                                              product_problem(),
                                              minimize_problem(),
                                              elimination_problem(),
                                              words_problem()};
  return types;
}

}  // namespace nerode::grader
