// `pumping_proof`: show that a language is not regular by winning the pumping game.
#include "formats/formats.hpp"
#include "problems/list.hpp"
#include "problems/proofs/adversary.hpp"
#include "problems/proofs/bounds.hpp"
#include "problems/references/examples.hpp"
#include "text/decode.hpp"

namespace nerode::grader {
namespace {

Keys pumping_proof_keys() {
  return {
      text_answer_key(
          "word", "a word of the language in terms of p, in quotes; write powers as ^p or ^(p+1)"),
      text_answer_key("pump", "how many copies of y to take; it may use p and k = |y|"),
      whole_number_key("from")};
}

class PumpingProofProblem final : public Problem {
 public:
  explicit PumpingProofProblem(const ProblemSetting& setting)
      : language_(setting.fields.require("language"), setting.scope.alphabet,
                  *setting.scope.notes) {
    check_examples(setting,
                   [&](const Word& word) { return language_.contains(LongWord(word), Budget()); });
  }

  Judgement judge(const Content& answer, const Grading& grading, Notes& notes) const override {
    const Fields fields(yaml_of(answer, "a proof"), "a pumping proof", pumping_proof_keys());
    const WrittenFormula word =
        read_word_pattern(fields.require("word").token("a word"), language_.alphabet(), {}, notes);
    const Token count = without_lookalikes(fields.require("pump").token("a number"), {}, notes);
    const WrittenFormula pump{count, read_formula(count)};
    const std::uint64_t from = std::max<std::uint64_t>(1, fields.whole_number("from").value_or(1));
    const PumpingProof proof{with_checked_exponents(word, {"p"}),
                             with_checked_sorts(pump, Sort::number, {.numbers = {"p", "k"}}), from};
    const AdversaryOutcome outcome = play_adversary(proof, language_, grading.steps);
    Judgement judgement =
        outcome.finding.empty()
            ? correct_because("Your word and pump count won against every split that was tried.")
            : refuted_by(outcome.finding);
    judgement.add(outcome.finding.empty()
                      ? evidence::checked(fmt::format(
                            "Checked for p = {}, with every split in which |y| > 0 and |xy| ≤ p.",
                            describe_values(outcome.tried)))
                      : evidence::refutation(outcome.refutation));
    judgement.add(evidence::typed(fmt::format(
        "word: {}\npump: {}", fields.text("word").value().text, fields.text("pump").value().text)));
    return judgement;
  }

 private:
  PatternLanguage language_;
};

}  // namespace

ProblemType pumping_proof_problem() {
  return problem_type<PumpingProofProblem>("pumping_proof", proof_keys(), pumping_proof_keys());
}

}  // namespace nerode::grader
