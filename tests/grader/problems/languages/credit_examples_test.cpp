// Marks for answers that students really give, and where their hints point.
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

Json for_regex(const std::string& reference, const std::string& answer, const Strings& flags = {}) {
  return judged("type: regex, reference: '" + reference + "'", "'" + answer + "'", flags);
}

TEST(RegexSlips, OfEachKindAreFoundAndPointedAt) {
  const std::vector<std::array<std::string, 3>> slips{
      {"(0+1)*010(0+1)*", "(0+1)*011(0+1)*", "Change `1` at character 9 to `0`."},
      {"1*(01*01*)*", "1*(01*01)*", "Add `*` after `1` at character 8."},
      {"(0+1)*11", "0+1*11", "Change `0+1` at character 1 to `(0+1)`."},
      {"1(01)*0", "101*0", "Change `01` at character 2 to `(01)`."},
      {"(0+11+101)*", "(0+11)*", "Add `+101` after `1` at character 5."},
      {"(00+11)*", "(00+11+0101)*", "Remove `+0101` at character 7."},
      {"Σ*1Σ^{5}", "Σ*1Σ^4", "Change `^4` at character 5 to `^{5}`."},
      {"0*10*10*", "0*10*1", "Add `0*` after `1` at character 6."},
      {"0Σ*0 + 1Σ*1", "0Σ*0", "Add `+1Σ*1` after `0` at character 4."}};
  for (const auto& [reference, answer, edit] : slips) {
    const Json result = for_regex(reference, answer);
    EXPECT_THAT(result["repair"]["edits"], ElementsAre(edit)) << answer;
    EXPECT_GE(result["score"], 5) << said(result);
    EXPECT_TRUE(is("wrong", result, "of your regex. One change there makes your regex right."));
    EXPECT_TRUE(is("correct", for_regex(reference, result["repair"]["regex"])));
    EXPECT_TRUE(is("correct", judged("type: dfa, reference: '" + reference + "'",
                                     result["repair"]["automaton"].dump())));
  }
}

TEST(RegexSlips, TwoEarnLessThanOne) {
  const std::string right = "(00+11+(01+10)(00+11)*(01+10))*";
  EXPECT_EQ(for_regex(right, "(00+11+(01+10)(00+11)(01+10))*")["score"], 8.57);
  const Json two = for_regex(right, "(00+11+(01+10)(00+11)(01+11))*");
  EXPECT_TRUE(is("wrong", two, "It is 2 edits away from a right regex. The problem's size is 8."));
  EXPECT_EQ(two["score"], 2.86);
}

TEST(RegexSlips, AreFoundInPosixAndExtendedRegexes) {
  EXPECT_EQ(judged("type: regex, notation: posix, reference: '(0|1)*1[01]{3}'",
                   "'.*1.{2}'")["repair"]["regex"],
            ".*1.{3}");
  EXPECT_EQ(judged("type: regex, operators: extended, reference: '~(Σ*010Σ*)'",
                   "'~(Σ*011Σ*)'")["repair"]["regex"],
            "¬(Σ*010Σ*)");
}

TEST(Closeness, GivesLittleForAFewWordsAndMuchForASlipOnEpsilon) {
  EXPECT_LE(for_regex("(0011)*", "ε")["score"], 2.5);
  EXPECT_LE(for_regex("(0011)*", "0011")["score"], 2.5) << "law 3 wins over a forgotten star";
  EXPECT_LE(for_regex("0*1*", "0*")["score"], 2.5);
  EXPECT_LE(for_regex("~(01)*", "ΣΣ*")["score"], 2.5);
  EXPECT_EQ(for_regex("Σ*1", "Σ*")["score"], 0);
  EXPECT_GE(for_regex("(0011)*", "0011(0011)*")["score"], 7.5);
  EXPECT_GE(for_regex("ΣΣ*", "Σ*")["score"], 7.5);
}

TEST(Closeness, CountsAnArrowWithSeveralSymbolsAsOneEdit) {
  const Json result =
      judged("type: dfa, reference: {contains: '11'}",
             "{start: a, accept: [c], transitions: {a: {0: a, 1: b}, b: {0: a, 1: c}}}");
  EXPECT_TRUE(is("wrong", result, "A change to one arrow makes it right, which counts as 1 edit."));
  EXPECT_EQ(result["score"], 7.5);
}

TEST(Closeness, DoesNotPayOneMachineForSeveralProblems) {
  const std::string machines =
      "accept: [z, c, g], transitions: {a: {0: a, 1: b}, b: {0: a, 1: c}, c: {0: a, 1: c}, "
      "d: {0: e, 1: d}, e: {0: e, 1: f}, f: {0: g, 1: d}, g: {0: g, 1: g}, z: {0: y, 1: y}, ";
  for (const char* reference : {"{ends_with: '11'}", "{contains: '010'}"}) {
    // The machines are never reached; or they are, and only the start would have to move.
    for (const Json& result :
         all_judged(fmt::format("type: dfa, reference: {}", reference),
                    {"{start: y, " + machines + "y: {0: z, 1: z}}}",
                     "{start: x, " + machines + "y: {0: a, 1: d}, x: {0: y, 1: z}}}"}))
      EXPECT_LE(result["score"], 2.5) << said(result);
  }
}

TEST(Closeness, LeavesWhatItCannotMeasureToAPerson) {
  const Json result = for_regex("Σ*11", "Σ*11 + 000000Σ*1Σ^{22}");
  EXPECT_TRUE(is("wrong", result));
  EXPECT_EQ(result["provisional"], true);
  EXPECT_THAT(result["review"].get<std::string>(), HasSubstr("--budget"));
  EXPECT_FALSE(
      judged("type: regex, credit: all_or_nothing, reference: Σ*11", "Σ*11 + 000000Σ*1Σ^{22}")
          .contains("provisional"));
}

TEST(Credit, SaysWhyTwoEditsEarnNothingInAnAnswerThatShowsNoWork) {
  const Json result = judged("type: regex, alphabet: [a, b, c], reference: aa", "'[a-c][a-c]'");
  EXPECT_EQ(result["score"], 0);
  EXPECT_THAT(result.dump(), HasSubstr("too little of it stays after those edits"));
}

TEST(Credit, APlaceHolderInABareRegexDoesNotPay) {
  const std::string problem = "type: regex, reference: 0*1*";
  for (const char* padded : {"0*0*0*", "0*ε*", "0*∅*"})
    EXPECT_EQ(judged(problem, padded)["score"], judged(problem, "0*")["score"]) << padded;
}

TEST(Credit, AStarForAnOptionalSymbolIsOneSlip) {
  EXPECT_GE(judged("type: regex, reference: {complement: {contains: '00'}}", "(1+01)*0*")["score"],
            6.6);
}

}  // namespace
}  // namespace nerode::grader
