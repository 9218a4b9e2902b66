#include <nerode/engine/equivalence.hpp>

#include "course/grading.hpp"
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

const std::string four_states =
    "start: a\naccept: [a, c]\ntransitions: {a: {0: b, 1: a}, b: {0: c, 1: b}, c: {0: d, 1: c}, d: "
    "{0: a, 1: d}}";

TEST(Verdicts, ARightAnswerIsProved) {
  const Json result = judged(even_zeros, right_dfa);
  EXPECT_TRUE(is("correct", result, "proved"));
  EXPECT_EQ(result["score"], 10);
}

TEST(Verdicts, AWrongAnswerGetsItsFirstWordsAndTheRun) {
  const Json result = judged(even_zeros, slipped_dfa);
  EXPECT_TRUE(
      is("wrong", result,
         R"(Your DFA accepts "01", which is not in the language: e -0-> o -1-> e (accepting).)"));
  EXPECT_THAT(result["wrongly_accepted"], ElementsAre("01", "011", "101"));
  EXPECT_THAT(result["wrongly_rejected"], ElementsAre("010", "0110", "1010"));
  EXPECT_THAT(judged(even_zeros, slipped_dfa, {"--counterexamples=1"})["wrongly_accepted"],
              ElementsAre("01"));
}

TEST(Verdicts, LongSymbolsAreJoinedBySpaces) {
  EXPECT_THAT(
      judged("type: regex, alphabet: [00, 01], reference: '00 01 + ε'", "∅")["wrongly_rejected"],
      ElementsAre("", "00 01"));
}

TEST(Verdicts, TheWrongKindOfAnswerEarnsNothing) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {even_zeros, "1*(01*01*)*"},
      {even_zeros,
       "start: s\naccept: [e]\ntransitions: {s: {ε: e}, e: {0: o, 1: e}, o: {0: e, 1: o}}"},
      {"type: regex, reference: '1*(01*01*)*'", right_dfa},
      {"type: regex, reference: '0Σ*'", "¬(1Σ* + ε)"}};
  for (const auto& [problem, answer] : cases) {
    const Json result = judged(problem, answer);
    EXPECT_TRUE(is("breaks_rule", result, "no credit"));
    EXPECT_EQ(result["score"], 0);
  }
  EXPECT_TRUE(
      is("correct", judged("type: regex, operators: extended, reference: '0Σ*'", "¬(1Σ* + ε)")));
  EXPECT_TRUE(is("correct", judged("type: nfa, reference: '1*(01*01*)*'", right_dfa)));
}

TEST(Verdicts, ABrokenRuleEarnsTheRuleCredit) {
  EXPECT_EQ(judged(even_zeros + ", max_states: 3", four_states)["score"], 5);
  EXPECT_EQ(judged(even_zeros + ", minimal: true, rule_credit: 0.2", four_states)["score"], 2);
  EXPECT_TRUE(is("correct", judged(even_zeros + ", max_states: 4", four_states)));
}

TEST(Verdicts, AnImpliedDeadStateIsFreeUnlessTheDfaMustBeComplete) {
  const std::string partial = "start: a\naccept: [a]\ntransitions: {a: {0: a}}";
  const std::string zeros = "type: dfa, reference: '0*'";
  EXPECT_TRUE(is("correct", judged(zeros + ", max_states: 1, minimal: true", partial),
                 "note: `a` has no transition on `1`"));
  EXPECT_TRUE(is("breaks_rule", judged(zeros + ", complete: true", partial), "not complete"));
  EXPECT_TRUE(is("correct",
                 judged(zeros + ", minimal: true",
                        "start: a\naccept: [a]\ntransitions: {a: {0: a, 1: d}, d: {0: d, 1: d}}")));
  EXPECT_TRUE(is("breaks_rule",
                 judged(zeros + ", minimal: true",
                        "start: a\naccept: [a]\ntransitions: {a: {0: a, 1: d}, d: {0: e}}")));
}

TEST(Verdicts, AWrongAnswerNeverBeatsARightOneOfItsForm) {
  const std::string nearly = replaced(four_states, "1: d}}", "1: a}}");
  const double free = judged(even_zeros, nearly)["score"].get<double>();
  ASSERT_GT(free, 0);
  EXPECT_NEAR(judged(even_zeros + ", max_states: 3", nearly)["score"].get<double>(), free / 2,
              0.01);
}

TEST(Verdicts, TheProblemsAlphabetGoverns) {
  EXPECT_TRUE(is("unreadable",
                 judged(even_zeros, "alphabet: [0, 1, 2]\n" + replaced(right_dfa, "1: o", "2: o")),
                 "6:13: error: `2` is not in the alphabet {0, 1}"));
  EXPECT_TRUE(is("wrong", judged("type: regex, reference: 'Σ*'", "alphabet: [0]\nregex: 0*")));
}

TEST(Verdicts, ABlankAnswerIsMissing) {
  for (const Json& result : all_judged(even_zeros, {"", "# nothing\n", "answers:\n  p:\n",
                                                    "answers:\n  p:\n    start:\n    accept:\n"})) {
    EXPECT_TRUE(is("missing", result));
    EXPECT_EQ(result["score"], 0);
  }
}

TEST(Verdicts, AnAnswerThatOutrunsTheBudgetHasNoScore) {
  const Sandbox box({{"assignment.yaml", assignment_with("type: regex, reference: '0^{3000}'")},
                     {"class/long.txt", "0^{1500} 0^{1500}"}});
  const Json student = box.grade({"--budget=1000", "--format=json"}).json()["students"][0];
  EXPECT_TRUE(is("needs_review", student["problems"][0], "--budget"));
  EXPECT_EQ(student["problems"][0]["score"], nullptr);
  EXPECT_EQ(student["provisional"], true);
  EXPECT_THAT(box.grade({"--budget=1000"}).out, HasSubstr("provisional"));
  EXPECT_EQ(box.grade({"--format=json"}).json()["students"][0]["score"], 10);
}

TEST(Verdicts, AnNfaWithAHugeDfaIsStillDecided) {
  EXPECT_TRUE(is("wrong", judged("type: regex, reference: '(0+1)*1'", "(0+1)*1(0+1)^{40}"),
                 R"(rejects "1")"));
}

/// Claims that two different DFAs are equal, as a faulty search would.
class FaultyProblem final : public Problem {
 public:
  Judgement judge(const Content& /*answer*/, const Grading& /*grading*/,
                  Notes& /*notes*/) const override {
    const Dfa everything(Alphabet::of("0"), {State{0}}, State{0}, {true});
    const Dfa nothing(Alphabet::of("0"), {State{0}}, State{0}, {false});
    verify(search(everything, everything, 1), everything, nothing);
    return {.verdict = Verdict::correct};
  }
};

TEST(Verdicts, AFailedSelfCheckNeedsReview) {
  const Assignment assignment{
      .problems = {{.id = "p", .problem = std::make_shared<FaultyProblem>()}}};
  const Student student{{"s"}, {{.path = "p.txt", .own_path = "p.txt", .bytes = "0*"}}};
  const Json result = student_json(grade_student(assignment, student, {}))["problems"][0];
  EXPECT_TRUE(is("needs_review", result, "self-check"));
  EXPECT_EQ(result["score"], nullptr);
}

}  // namespace
}  // namespace nerode::grader
