#include "sandbox.hpp"

namespace nerode::grader {
namespace {

const std::string given_nfa =
    "{start: q0, accept: [q2], transitions: {q0: {0: q0, 1: [q0, q1]}, q1: {ε: q2}}}";
const std::string subset_drill = "type: subset, given: " + given_nfa;
const std::string subset_table =
    "start: {q0}\naccept: [{q0, q1, q2}]\ntransitions:\n  {q0}: {0: {q0}, 1: {q0, q1, q2}}\n  "
    "{q2,q1,q0}: {0: {q0}, 1: {q0, q1, q2}}\n";

TEST(SubsetDrill, PointsAtTheFirstWrongRow) {
  EXPECT_TRUE(is("correct", judged(subset_drill, subset_table)));
  const std::string unclosed = replaced(replaced(subset_table, ", q2", ""), "q2,", "");
  EXPECT_TRUE(is("wrong", judged(subset_drill, replaced(unclosed, "[{q0, q1}]", "[]")),
                 "from {q0} on 1 you reach q2 as well, through ε"));
  EXPECT_TRUE(is("unreadable", judged(subset_drill, replaced(subset_table, "q2", "q7")),
                 "`q7` is not a state of the given automaton"));
}

TEST(SubsetDrill, ChargesOneSlipOnce) {
  const Json result = judged(subset_drill, replaced(subset_table, "accept: [", "accept: [{q0}, "));
  EXPECT_TRUE(is("wrong", result, "It has 6 of 7 entries of the table right."));
  EXPECT_EQ(result["score"], 8.57);
}

TEST(SubsetDrill, MarksTheMethodAsWellAsTheLanguage) {
  for (const Json& result :
       all_judged(subset_drill,
                  {given_nfa,
                   "{start: a, accept: [b], transitions: {a: {0: a, 1: b}, b: {0: a, 1: b}}}"})) {
    EXPECT_TRUE(is("breaks_rule", result, "named as sets"));
    EXPECT_EQ(result["score"], 0);
  }
}

const std::string two_dfas =
    "given: [{start: e, accept: [e], transitions: {e: {0: o, 1: e}, o: {0: e, 1: o}}}, {start: x, "
    "accept: [x], transitions: {x: {0: x}}}]";

std::string product_table(const std::string& accept) {
  return "start: (e, x)\naccept: [" + accept +
         "]\ntransitions:\n  (e, x): {0: (o, x), 1: (e, dead)}\n  (o, x): {0: (e, x), 1: (o, "
         "dead)}\n"
         "  (e, dead): {0: (o, dead), 1: (e, dead)}\n  (o, dead): {0: (e, dead), 1: (o, dead)}\n";
}

TEST(ProductDrill, TakesAnyBooleanOperation) {
  const Files operations{{"intersection", "(e, x)"},
                         {"union", "(e, x), (o, x), (e, dead)"},
                         {"difference", "(e, dead)"},
                         {"symmetric_difference", "(o, x), (e, dead)"},
                         {"[neither, both]", "(e, x), (o, dead)"}};
  for (const auto& [operation, accept] : operations) {
    const auto results =
        all_judged(fmt::format("type: product, operation: {}, {}", operation, two_dfas),
                   {product_table(accept), product_table("(o, dead)")});
    EXPECT_TRUE(is("correct", results[0]));
    EXPECT_TRUE(is("wrong", results[1], "accept, since"));
  }
}

TEST(ProductDrill, NamesTheSideThatWentAstray) {
  const std::string problem = "type: product, operation: intersection, " + two_dfas;
  EXPECT_TRUE(is("wrong",
                 judged(problem, replaced(product_table("(e, x)"), "{0: (o, x)", "{0: (e, x)")),
                 "the first DFA goes from e to o on 0"));
  EXPECT_EQ(judged(problem, right_dfa)["score"], 0);
}

TEST(MinimizeDrill, NamesStatesToMergeOrAWordThatSeparatesThem) {
  const std::string given =
      "{start: a, accept: [c, d], transitions: {a: {0: b, 1: b}, b: {0: c, 1: d}, c: {0: c, 1: d}, "
      "d: {0: d, 1: c}}}";
  const auto results =
      all_judged("type: minimize, given: " + given,
                 {"{start: a, accept: [z], transitions: {a: {Σ: b}, b: {Σ: z}, z: {Σ: z}}}", given,
                  "{start: ab, accept: [z], transitions: {ab: {0: ab, 1: z}, z: {Σ: z}}}"});
  EXPECT_TRUE(is("correct", results[0]));
  EXPECT_TRUE(is("breaks_rule", results[1], "`c` and `d` should be merged"));
  EXPECT_EQ(results[1]["score"], 0);
  EXPECT_TRUE(
      is("wrong", results[2], R"(merges `a` and `b` of the given DFA, but "0" separates them)"));
}

const std::string elimination_drill =
    "type: elimination, given: {start: e, accept: [e], transitions: {e: {0: o, 1: e}, o: {0: e, 1: "
    "o}}}";

TEST(EliminationDrill, TakesAnyOrderAndAnyEqualRegex) {
  for (const Json& result :
       all_judged(elimination_drill,
                  {"steps: [{rip: o, edges: {e -> e: 1 + 01*0}}, {rip: e, edges: {start -> end: "
                   "1*(01*01*)*}}]",
                   "steps: [{rip: e, edges: {start -> end: 1*, start -> o: 1*0, o -> o: 1 + 01*0, "
                   "o -> end: 01*}}, {rip: o, edges: {start → end: (1 + 01*0)*}}]"})) {
    EXPECT_TRUE(is("correct", result));
  }
}

TEST(EliminationDrill, ChargesOneSlipOnce) {
  const Json result = judged(
      elimination_drill,
      "steps: [{rip: o, edges: {e -> e: 1 + 00}}, {rip: e, edges: {start -> end: (1 + 00)*}}]");
  EXPECT_THAT(
      result["findings"],
      ElementsAre(
          R"(After ripping o, your edge e → e is `1+00`, which does not match "010"; R1 R2* R3 ∪ R4 does.)"));
  EXPECT_EQ(result["score"], 5);
}

TEST(EliminationDrill, GivesNothingForNoWork) {
  for (const Json& result :
       all_judged(elimination_drill, {"steps: [{rip: o}, {rip: e}]", "steps: []", right_dfa}))
    EXPECT_EQ(result["score"], 0);
  EXPECT_TRUE(is("wrong", judged(elimination_drill, "steps: [{rip: o, edges: {e -> e: 1 + 01*0}}]"),
                 "{e} must still be ripped"));
  EXPECT_TRUE(is("unreadable",
                 judged(elimination_drill, "steps:\n  - {rip: o, edges: {e -> o: 1}}"),
                 "2:22: error: `o` has been ripped"));
}

TEST(WordsDrill, CountsDifferentWordsOnTheRightSide) {
  const auto results = all_judged(
      "type: words, reference: 0*1",
      {"{accept: [1, 01], reject: ['', 10]}", "{accept: [1, 10], reject: [ε, 0]}",
       "{accept: [1, 1], reject: [0, 00]}", "{accept: [0, 1, 00, 01], reject: [0, 1, 00, 01]}"});
  EXPECT_TRUE(is("correct", results[0]));
  EXPECT_TRUE(is("wrong", results[1], R"(You list "10" as in the language)"));
  EXPECT_EQ(results[1]["score"], 7.5);
  EXPECT_TRUE(is("wrong", results[2], "and you give 1"));
  EXPECT_EQ(results[3]["score"], 0);
}

}  // namespace
}  // namespace nerode::grader
