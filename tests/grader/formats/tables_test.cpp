// Transition tables.
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

const std::string tabled_dfa = "type: dfa, reference: Σ*1";

TEST(Tables, AreReadInEachLayout) {
  expect_right_in_both_places(
      tabled_dfa,
      {"| δ | 0 | 1 |\n|:-:|:-:|:-:|\n| → a | a | b |\n| **\\*b** | a | b |\n",
       "s | on 0 | on 1\n--|--|--\n$\\to q_0$ | $q_0$ | $q_1$\nq1* | q0 | q1\n",
       "| | | 0 | 1 |\n| → | a | a | b |\n| * | b | a | b |\n",
       "sep=;\nstate;0;1;\n'->a;a;b;\n\"*b\";a;b;\n;;;\n", "state,0,1\n->a,a,b\nb,a,b\nFinal:,b,\n",
       "state,start,final,0,1\na,✓,x,a,b\nb,x,✓,a,b\n", "      0  1\n-> a  a  b\n * b  a  b\n",
       "My DFA:\nδ | 0 1\n--+----\n>a | a b\n*b | a b\n",
       "state 0 1\na a b\nb a b\nStart: a, Final: b.\n",
       "from,symbol,to\n->a,0,a\na,1,b\n*b,0,a\nb,1,b\n",
       "\\begin{tabular}{c|cc}\n & \\multicolumn{2}{c}{Input} \\\\\n & 0 & 1 \\\\ "
       "\\hline\n$\\rightarrow a$ & a & b \\\\\n$*b$ & a & b\n\\end{tabular}\n",
       "<table><tr><th></th><th>0</th><th>1</th></tr>\n<tr><td>&rarr;a</td><td>a</td><td>b</td></"
       "tr><tr><td>*b</td><td>a</td><td><p>b</p></td></tr></table>"});
}

TEST(Tables, ACellMayHaveSeveralTargets) {
  const auto with = [](const std::string& cell) {
    return "| | 0 | 1 |\n|-|-|-|\n| →a | a | " + cell + " |\n| *b | ∅ | - |\n";
  };
  expect_all("correct", "type: nfa, reference: Σ*1",
             mapped(Strings{"{a, b}", "a,b", "a b", "[a, b]", "a or b", "$\\{a, b\\}$"}, with));
  EXPECT_TRUE(is("wrong", judged("type: nfa, reference: Σ*1", with("ab")), "`ab` has no row"));
}

TEST(Tables, AnswerTheSubsetDrill) {
  expect_right_in_both_places(
      "type: subset, given: {start: p, accept: [q], transitions: {p: {0: p, 1: [p, q]}}}",
      {"| | 0 | 1 |\n| →{p} | {p} | {p, q} |\n| *{q,p} | {p} | {p,q} |\n",
       "state  0  1\n->p  p  p,q\n*p,q  p  p,q\n",
       "state  0  1\n->[p]  [p]  [p,q]\n[p,q]  [p]  [p,q]\nFinal: [p,q]\n"});
}

TEST(Tables, NoStartIsGuessedAndNoCellIsDropped) {
  expect_refusals(tabled_dfa,
                  {{"| | 0 | 1 |\n| a | a | b |\n| *b | a | b |\n", "marked as the start"},
                   {"state 0 1\n->a a b\n*b a\n", "this row has 2 cells"},
                   {"state,0,1\n->a,a,b,a\n*b,a,b\n", "this row has"},
                   {"| | 0 | 1 |\n| →a | a | b |\n| *b* | a | b |\n", "in italics"}});
}

}  // namespace
}  // namespace nerode::grader
