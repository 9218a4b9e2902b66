#include "problems/judgements.hpp"

#include "feedback/credit.hpp"

namespace nerode::grader {

Judgement correct_because(std::string explanation) {
  return {.verdict = Verdict::correct, .credit = 1, .explanation = std::move(explanation)};
}

Judgement refuted(Strings findings) {
  return {.verdict = Verdict::wrong,
          .explanation = "A wrong answer earns no credit on this problem.",
          .findings = std::move(findings)};
}

Judgement refuted_by(std::string finding) { return refuted({std::move(finding)}); }

bool gives_part_marks(const Fields& fields, bool by_default) {
  return fields.choice("credit", {"all_or_nothing", "closeness"}, by_default);
}

void mark_by_parts(Judgement& judgement, std::size_t right, std::size_t all, std::string_view parts,
                   bool part_marks) {
  if (!part_marks) return;
  judgement.credit = std::min(most_credit_when_wrong,
                              all == 0 ? 0 : static_cast<double>(right) / static_cast<double>(all));
  judgement.explanation = fmt::format("It has {} of {} {} right. That earns {}.", right, all, parts,
                                      right == 0 ? "no credit" : percentage(judgement.credit));
  if (right > 0 && 10 * right > 9 * all)
    judgement.explanation =
        fmt::format("It has {} of {} {} right. That earns 90%, the most for a wrong answer.", right,
                    all, parts);
}

}  // namespace nerode::grader
