#include "problems/languages/repair/distance.hpp"

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>

namespace nerode::grader {

Gap gap_between(const Dfa& answer, const Dfa& reference, const Budget& budget) {
  return {answer, reference, product(answer, reference, BooleanOp::symmetric_difference, budget)};
}

std::optional<std::string> why_a_list(const Gap& gap) {
  if (is_finite(gap.answer) && !is_finite(gap.reference))
    return "it accepts only finitely many words, and the language is infinite";
  if (is_finite(complement(gap.answer)) && !is_finite(complement(gap.reference)))
    return "it rejects only finitely many words, and the language leaves out infinitely many";
  return std::nullopt;
}

}  // namespace nerode::grader
