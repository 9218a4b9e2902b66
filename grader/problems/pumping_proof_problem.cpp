// `pumping_proof`: show that a language is not regular by winning the pumping game.
#include "answer/formats.hpp"
#include "problems/examples.hpp"
#include "problems/judgements.hpp"
#include "proofs/adversary.hpp"
#include "proofs/bounds.hpp"
#include "text/decode.hpp"

namespace nerode::grader {
namespace {

class PumpingProofProblem final : public Problem {
 public:
  explicit PumpingProofProblem(const ProblemSetting& setting)
      : language_(setting.fields.require("language"), setting.scope.alphabet,
                  *setting.scope.notes) {
    check_examples(setting,
                   [&](const Word& word) { return language_.contains(LongWord(word), Budget()); });
  }

  Judgement judge(const Content& answer, const Grading& grading, Notes& notes) const override {
    const Fields fields(yaml_of(answer, "a proof"), "a pumping proof", answer_keys());
    const Alphabet& alphabet = language_.alphabet();
    const PumpingProof proof{
        read_word_pattern(fields.require("word").token("a word"), alphabet, {}, notes),
        parse_expression(without_lookalikes(fields.require("pump").token("a number"), {}, notes)),
        std::max<std::uint64_t>(1, fields.whole_number("from").value_or(1))};
    for (const Expression* exponent : exponents_of(proof.word))
      check_number(*exponent, {alphabet, {"p"}, {}});
    check_number(proof.pump, {alphabet, {"p", "k"}, {}});
    const AdversaryOutcome outcome = play_adversary(proof, language_, grading.steps);
    Judgement judgement =
        outcome.finding.empty()
            ? correct_because("Your word and pump count won against every split that was tried.")
            : refuted_by(outcome.finding);
    if (outcome.finding.empty())
      judgement.checked =
          fmt::format("Checked for p = {}, with every split in which |y| > 0 and |xy| ≤ p.",
                      describe_values(outcome.tried));
    judgement.refutation = outcome.refutation;
    if (grading.for_pages) {
      judgement.typed = fmt::format("word: {}\npump: {}", fields.text("word").value().text,
                                    fields.text("pump").value().text);
      judgement.mistake = outcome.finding;
    }
    return judgement;
  }

  Strings answer_keys() const override { return {"word", "pump", "from"}; }

  Strings skeleton() const override {
    return {
        "word:   # a word of the language in terms of p, in quotes; write powers as ^p or ^(p+1)",
        "pump:   # how many copies of y to take; it may use p and k = |y|"};
  }

 private:
  PatternLanguage language_;
};

}  // namespace

ProblemType pumping_proof_problem() {
  return problem_type<PumpingProofProblem>("pumping_proof", {"language", "examples"});
}

}  // namespace nerode::grader
