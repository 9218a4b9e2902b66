// `family`, `closure`, and rules on NFAs and sets of states.
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

std::string counting_rules(const std::string& step, const std::string& range = "0..k-1") {
  return "for: {r: " + range + ", a: Σ}\nstart: [0]\naccept: [0]\ntransitions:\n  - r -a-> " +
         step + "\n";
}

TEST(Families, AreJudgedForEachValue) {
  const std::string problem =
      "type: family, parameter: k, values: 1..6, result: dfa, max_states: k, reference: {set: '{ w "
      ": len(w) mod k = 0 }'}";
  expect_all("correct", problem,
             {counting_rules("(r + 1) mod k"), counting_rules("(r - 1) mod k")});
  expect_all("wrong", problem, {counting_rules("(r + 1) mod min(k, 5)")}, "fail for k = 6");
  expect_all(
      "breaks_rule", problem,
      {replaced(counting_rules("(r + 1) mod (2*k)", "0..2*k-1"), "accept: [0]", "accept: [0, k]")});
  expect_all("unreadable", problem, {counting_rules("r mod (k - 3)")}, "(for k = 3)");
  EXPECT_EQ(judged(problem, counting_rules("(r + 1) mod 3", "0..2"))["score"], 0);
  for (const std::string& slip :
       {counting_rules("(r + 1) mod k", "1..k"), counting_rules("r + 1 mod k"),
        replaced(counting_rules("(r + 1) mod k"), "accept: [0]", "accept: [k]")})
    EXPECT_EQ(judged(problem, slip)["score"], 7.5) << slip;
  EXPECT_THAT(remarks_on(replaced(problem, "max_states: k", "max_states: 4")),
              HasSubstr("(for k = 5)"));
}

TEST(Families, RulesCompareTuplesPartByPart) {
  const std::string problem =
      "type: family, parameter: k, values: 2..4, reference: {set: '(Σ^k)*'}";
  const auto accepting = [](const std::string& condition) {
    return replaced(counting_rules("(r + 1) mod k"), "accept: [0]",
                    "accept: ['r if " + condition + "']");
  };
  expect_all("correct", problem, {accepting("(k, r) = (k, 0)"), accepting("not (r, 1) != (0, 1)")});
  expect_all("wrong", problem, {accepting("(r, 0) = (0, 1)"), accepting("(r, k) != (0, k)")});
}

TEST(Families, DefinitionsSeeTheParameter) {
  expect_all(
      "correct",
      "type: family, parameter: k, values: [2, 3], define: {B: {set: 'Σ^k'}}, reference: {star: B}",
      {counting_rules("(r + 1) mod k")});
}

TEST(Closures, TakeOnlyTheAllowedOperations) {
  const std::string problem = "type: closure, reference: {prefix: L}";
  expect_all("correct", problem,
             {"right_quotient(L, Σ*)", "expression: 'left_quotient(L^R, (0+1)*)^R'"});
  expect_all("wrong", problem, {"L", "L ∪ right_quotient(L, Σ + Σ^2 + Σ^3)"});
  for (const Json& result : all_judged(problem, {"prefix(L)", "'{ x : x y in L }'"})) {
    EXPECT_TRUE(is("breaks_rule", result));
    EXPECT_EQ(result["score"], 0);
  }
  EXPECT_THAT(remarks_on(problem + ", operations: [union]"),
              HasSubstr("no answer with these operations is known"));
}

std::string by_subsets(const std::string& start, const std::string& accept,
                       const std::string& step) {
  return fmt::format(
      "for: {{S: 2^Q, q: Q, r: Q, a: Σ}}\nstart: ['{}']\naccept: ['S if {}']\ntransitions: ['S "
      "-a-> {}']",
      start, accept, step);
}

TEST(SetsOfStates, TheSubsetConstructionIsAnAnswer) {
  const std::string problem = "type: construction, from: nfa, result: dfa, reference: L";
  expect_all("correct", problem,
             {by_subsets("E({s})", "q in S and q in A", "E({r : r in δ(q, a) and q in S})"),
              by_subsets("{s}", "not (E(S) ⊆ Q - A)", "δ(E(S), a)")});
  expect_all("wrong", problem,
             {by_subsets("{s}", "S ∩ A != ∅", "δ(S, a)"), by_subsets("E(s)", "S ⊆ A", "E(δ(S, a))"),
              by_subsets("E(s)", "S ∩ A != {}", "δ(S, a) ∪ δ(δ(S, a), ε) ∪ δ(δ(δ(S, a), ε), ε)")});
  expect_all("correct", problem + ", assume: no_epsilon",
             {by_subsets("{s}", "S ∩ A != ∅", "δ(S, a)")});
}

TEST(SetsOfStates, AReferenceOfRulesSeesTheBranchesOfTheNfa) {
  const std::string all_accept =
      by_subsets("E(s)", "S ⊆ A", "{q : q in E(δ(r, a)) for some r in S}");
  const std::string problem =
      "type: construction, from: nfa, reference: {" + replaced(all_accept, "\n", ", ") + "}";
  expect_all("correct", problem, {all_accept});
  expect_all("wrong", problem, {by_subsets("E(s)", "S ∩ A != ∅", "E(δ(S, a))")});
}

TEST(SetsOfStates, WorkOnDfasAndAreNeverTakenForOneState) {
  expect_all("correct", "type: construction, result: dfa, reference: {reverse: L}",
             {by_subsets("A", "s in S", "{q : δ(q, a) in S}")});
  const std::string copy =
      "for: {q: Q, r: Q, a: Σ}\nstart: [s]\naccept: [q if q in A]\ntransitions:\n  - q -ε-> r if r "
      "in δ(q, ε)\n  - q -a-> ";
  const std::string problem = "type: construction, from: nfa, reference: L";
  expect_all("correct", problem, {copy + "r if r in δ(q, a)"});
  expect_all("breaks_rule", problem + ", result: no_epsilon", {copy + "r if r in δ(q, a)"});
  expect_all("unreadable", problem, {copy + "δ(q, a)"}, "for each of them");
}

TEST(SetsOfStates, ASymbolMayStillBeCalledA) {
  expect_all("correct", "type: construction, alphabet: [A, Q], reference: {flip: L}",
             {"for: {q: Q}\nstart: [s]\naccept: [q if q in A]\ntransitions: ['q -A-> δ(q, Q)', 'q "
              "-Q-> δ(q, A)']"});
}

TEST(Constructions, ANumberInTheReferenceBringsLongerInputs) {
  expect_all("wrong", "type: construction, reference: {set: '{ x : x y in L and len(y) <= 14 }'}",
             {"for: {q: Q, r: Q, a: Σ}\nstart: [s]\naccept: ['q if reaches(q, r) and r in "
              "A']\ntransitions: ['q -a-> δ(q, a)']"});
}

}  // namespace
}  // namespace nerode::grader
