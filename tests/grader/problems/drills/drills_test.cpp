#include "grader/sandbox.hpp"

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

std::string table_named(const Strings& names) {
  return fmt::format(
      "start: {0}\naccept: [{2}]\ntransitions:\n  {0}: {{0: {1}, 1: {3}}}\n  {1}: {{0: {1}, 1: "
      "{2}}}\n"
      "  {2}: {{0: {3}, 1: {3}}}\n  {3}: {{0: {3}, 1: {3}}}\n",
      names[0], names[1], names[2], names[3]);
}

const std::string choice_nfa =
    "{start: q0, accept: [q2], transitions: {q0: {0: [q0, q1]}, q1: {1: q2}}}";

TEST(SubsetDrill, TakesEveryTextbooksSpelling) {
  for (const Strings& names : std::vector<Strings>{{"[q0]", "[q0,q1]", "[q2]", "[]"},
                                                   {"q0", "q0q1", "q2", "∅"},
                                                   {"{q0}", "{q1, q0}", "{q2}", "Φ"},
                                                   {"<q0>", "<q0,q1>", "<q2>", "<>"},
                                                   {"q0", "q01", "q2", "trap"},
                                                   {"{0}", "{0,1}", "{2}", "{}"},
                                                   {"q_0", "q_{01}", "q_2", "X"},
                                                   {"(q0)", "(q0, q1)", "(q2)", "dead"}})
    EXPECT_TRUE(is("correct", judged("type: subset, given: " + choice_nfa, table_named(names))))
        << names[1];
  EXPECT_TRUE(is("breaks_rule",
                 judged("type: subset, given: " + choice_nfa, table_named({"W", "X", "Y", "Z"})),
                 "`W` does not say"));
}

TEST(SubsetDrill, ReadsAListOfAcceptingSingletonsAsAList) {
  EXPECT_TRUE(is(
      "correct",
      judged(
          "type: subset, given: {start: a, accept: [a, b], transitions: {a: {0: [a, b], 1: b}}}",
          "{start: a, accept: [a, b, ab], transitions: {a: {0: ab, 1: b}, ab: {0: ba, 1: b}}}")));
  EXPECT_TRUE(is("unreadable",
                 judged("type: subset, given: {start: a, accept: [b], transitions: {a: {0: [b, "
                        "ab]}, c: {0: bc}}}",
                        "{start: a, accept: [], transitions: {a: {0: abc}, abc: {0: a}}}"),
                 "more than one way"));
}

TEST(SubsetDrill, GivesNothingForTheNfaInBraces) {
  EXPECT_EQ(
      judged("type: subset, given: " + choice_nfa,
             "{start: {q0}, accept: [{q2}], transitions: {{q0}: {0: {q0, q1}}, {q1}: {1: {q2}}}}")
          ["score"],
      0);
}

TEST(SubsetDrill, TakesAnyOneConventionForTheClosure) {
  const auto results = all_judged(
      "type: subset, given: {start: a, accept: [c], transitions: {a: {0: a, ε: b}, b: {1: b, ε: "
      "c}, c: {0: c}}}",
      {"{start: abc, accept: [abc, bc, c], transitions: {abc: {0: abc, 1: bc}, bc: {0: c, 1: bc}, "
       "c: {0: c}}}",
       "{start: a, accept: [a, ac, b, c], transitions: {a: {0: ac, 1: b}, ac: {0: ac, 1: b}, b: "
       "{0: c, 1: b}, c: {0: c}}}",
       "{start: a, accept: [a, abc, bc, c], transitions: {a: {0: abc, 1: bc}, abc: {0: abc, 1: "
       "bc}, bc: {0: c, 1: bc}, c: {0: c}}}",
       "{start: a, accept: [a, ac, bc, c], transitions: {a: {0: ac, 1: bc}, ac: {0: ac, 1: bc}, "
       "bc: {0: c, 1: bc}, c: {0: c}}}"});
  for (std::size_t i = 0; i < 3; ++i)
    EXPECT_TRUE(is("correct", results[i])) << i;
  EXPECT_TRUE(is("wrong", results[3])) << "two conventions at once";
}

TEST(SubsetDrill, ChargesEverySingleSlipOnce) {
  const Strings sets{"ab", "b", "bc", "bd", "bce"};
  const Strings right{"ab", "b", "bc", "b", "bc", "bd", "bc", "b", "bce", "bd", "bc"};
  Strings answers;
  for (std::size_t entry = 0; entry < right.size(); ++entry) {
    for (const char* other : {"a", "b", "bc", "bd", "de", "{b, z}"}) {
      Strings cells = right;
      if (std::exchange(cells[entry], other) == other || (entry == 0 && other[0] == '{')) continue;
      std::string& answer =
          answers.emplace_back("start: " + cells[0] + "\naccept: [bce]\ntransitions:\n");
      for (std::size_t row = 0; row < sets.size(); ++row)
        answer += fmt::format("  {}: {{0: {}, 1: {}}}\n", sets[row], cells[(2 * row) + 1],
                              cells[(2 * row) + 2]);
    }
  }
  for (const Json& result :
       all_judged("type: subset, given: {start: a, accept: [e], transitions: {a: {ε: b}, "
                  "b: {0: b, 1: [b, c]}, c: {0: d}, d: {1: e}}}",
                  answers))
    EXPECT_TRUE(is("wrong", result, "It has 15 of 16 entries"));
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

TEST(ProductDrill, TakesEveryTextbooksSpelling) {
  for (const char* pair :
       {"[{}, {}]", "⟨{}, {}⟩", "<{},{}>", "{{{}, {}}}", "{}{}", "{}_{}", "{1}-{0}"}) {
    const std::string even = fmt::format(fmt::runtime(pair), "e", "x");
    const std::string odd = fmt::format(fmt::runtime(pair), "o", "x");
    EXPECT_TRUE(is(
        "correct",
        judged(
            "type: product, operation: intersection, " + two_dfas,
            fmt::format(
                "start: {0}\naccept: [{0}]\ntransitions:\n  {0}: {{0: {1}}}\n  {1}: {{0: {0}}}\n",
                even, odd))))
        << pair;
  }
}

TEST(ProductDrill, GivesNothingForRowsOfGuesses) {
  const Json result = judged("type: product, operation: union, " + two_dfas,
                             "{start: ex, accept: [ex, ox, edead], transitions: {ex: {Σ: ex}, ox: "
                             "{Σ: ox}, edead: {Σ: ex}, odead: {Σ: ox}}}");
  EXPECT_TRUE(is("wrong", result, "no better than a guess"));
  EXPECT_EQ(result["score"], 0);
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

TEST(EliminationDrill, GivesNothingForWhatFollowsFromJunk) {
  const std::string problem =
      "type: elimination, given: {start: a, accept: [c], transitions: {a: {0: a, 1: b}, b: {0: c, "
      "1: a}, c: {0: b, 1: c}}}";
  const auto faithfully_from = [](const char* into, const char* loop) {
    return fmt::format(
        "steps: [{{rip: a, edges: {{start -> b: {0}, b -> b: {1}}}}}, {{rip: b, edges: {{start -> "
        "c: "
        "{0}({1})*0, c -> c: 1 + 0({1})*0}}}}, {{rip: c, edges: {{start -> end: {0}({1})*0(1 + "
        "0({1})*0)*}}}}]",
        into, loop);
  };
  const auto results =
      all_judged(problem, {faithfully_from("0*1", "10*1"), faithfully_from("1", "11"),
                           faithfully_from("000", "000"), faithfully_from("Σ*", "Σ*")});
  EXPECT_TRUE(is("correct", results[0]));
  EXPECT_EQ(results[1]["score"], 6.67)
      << "a forgotten loop is one slip, though it spoils both edges";
  EXPECT_TRUE(is("wrong", results[2], "far from right"));
  EXPECT_EQ(results[2]["score"], 0);
  EXPECT_EQ(results[3]["score"], 0);
}

TEST(EliminationDrill, ReadsLooseEdgesAndAFinalAnswer) {
  EXPECT_TRUE(
      is("correct",
         judged(elimination_drill,
                "steps:\n  - rip: o\n    edges:\n    e -> e: 1 + 01*0\n"
                "  - {rip: e, edges: {start -> end: (1 + 01*0)*}}\nanswer: (1 + 01*0)*\n")));
}

TEST(WordsDrill, ReadsListsWithoutBrackets) {
  EXPECT_TRUE(
      is("correct", judged("type: words, reference: 0*1", "accept: \"1\", '01'\nreject: 0, 00\n")));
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
TEST(Elimination, TakesOtherBooksNamesAndAnAnswerThatIsStatedApart) {
  expect_all("correct",
             "type: elimination, given: {start: p, accept: [q], transitions: {p: {0: p, 1: q}}}",
             {"steps:\n- rip: q\n  edges: {p -> end: 1}\n- rip: p\nanswer: 0*1",
              "steps:\n- eliminate: q\n  edges: {p --> q_accept: 1}\n- remove: p\n  edges: {s -> "
              "a: 0*1}"});
}

}  // namespace nerode::grader
