// Every problem type.
#pragma once

#include "problems/languages/conversion.hpp"
#include "problems/readings.hpp"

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
ProblemType manual_problem();
ProblemType claim_problem();
ProblemType example_problem();
ProblemType choice_problem();
ProblemType dfa_proof_problem();
ProblemType pumping_length_problem();
ProblemType regular_or_not_problem();
ProblemType trace_problem();
ProblemType method_problem();
ProblemType transducer_problem();
ProblemType family_problem();
ProblemType closure_problem();

inline const std::vector<ProblemType>& problem_types() {
  static const std::vector<ProblemType> types{
      with_other_readings(with_given(dfa_problem())),
      with_other_readings(with_given(nfa_problem())),
      with_other_readings(with_given(regex_problem())),
      with_other_readings(construction_problem()),
      with_other_readings(regex_construction_problem()),
      with_other_readings(pumping_split_problem()),
      with_other_readings(pumping_proof_problem(), "language"),
      with_other_readings(fooling_set_problem(), "language"),
      subset_problem(),
      product_problem(),
      minimize_problem(),
      elimination_problem(),
      with_other_readings(words_problem()),
      with_other_readings(with_given(grammar_problem())),
      manual_problem(),
      claim_problem(),
      example_problem(),
      choice_problem(),
      dfa_proof_problem(),
      pumping_length_problem(),
      regular_or_not_problem(),
      trace_problem(),
      method_problem(),
      transducer_problem(),
      family_problem(),
      with_other_readings(closure_problem())};
  return types;
}

}  // namespace nerode::grader
