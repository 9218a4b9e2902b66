// Every problem type.
#pragma once

#include "problems/problem.hpp"

namespace nerode::grader {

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
ProblemType grammar_problem();

inline const std::vector<ProblemType>& problem_types() {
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
                                              words_problem(),
                                              grammar_problem()};
  return types;
}

}  // namespace nerode::grader
