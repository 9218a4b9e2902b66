// Other tools' files: the editors, automata-lib, AT&T text and Mata.
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

std::string automatarium_with(const std::string& read, const std::string& kind = "FSA") {
  return R"({"projectType": ")" + kind +
         R"(", "initialState": 4, "states": [{"id": 4, "isFinal": false}, {"id": 0, "isFinal": true}], "transitions": [{"from": 4, "to": 0, "read": ")" +
         read + R"("}]})";
}

TEST(Automatarium, ALabelIsAChoice) {
  for (const auto& [read, regex] : Files{{"", "ε"},
                                         {"a0", "a+0"},
                                         {"[1-b]", "1+a+b"},
                                         {"!a", "0+1+b+B"},
                                         {"!(a&B)", "0+1+b"},
                                         {"![0-a]", "b+B"}})
    EXPECT_TRUE(is("correct", judged("type: nfa, alphabet: [0, 1, a, b, B], reference: " + regex,
                                     automatarium_with(read))))
        << read;
  expect_refusals(even_zeros, {{automatarium_with("0", "PDA"), "a pushdown automaton"},
                               {automatarium_with("0", "TM"), "a Turing machine"},
                               {automatarium_with("2"), "not in the alphabet"}});
}

TEST(Editors, FilesAreReadAloneAndOnTheSheet) {
  for (
      const std::string& file :
      {automatarium_with("01"),
       std::string(
           R"({"type": "DFA", "dfa": {"transitions": {"start": {"0": "s0", "1": "s0"}}, "startState": "start", "acceptStates": ["s0"]}, "bulkTests": {"accept": "start"}})"),
       std::string(
           R"({"nodes": [{"text": "", "isAcceptState": true}, {"text": "", "isAcceptState": false}], "links": [{"type": "StartLink", "node": 1, "text": ""}, {"type": "Link", "nodeA": 1, "nodeB": 0, "text": "\\Sigma"}]})"),
       std::string(
           R"({"aux": {"alphabet": "01"}, "nodes": [{"index": 3, "label": "p", "aux": {"start": true}}, {"index": 1, "label": "q", "aux": {"accepting": true}}], "edges": [{"from": 3, "to": 1, "label": "Σ", "aux": "01"}]})"),
       std::string(
           R"({"graphData": {"initial": 1, "nodes": [{"id": "1", "label": "p", "accept": true}, {"id": "0", "label": "q"}], "edges": [{"from": 1, "to": 0, "label": "0 1"}, {"from": 0, "to": -1, "label": "0"}]}})")})
    expect_all("correct", "type: dfa, reference: Σ", {file, "answers:\n  p: " + file});
}

std::string python_with(const std::string& rows) {
  return "NFA(states={'a', 'b'}, input_symbols={'0', '1'},  # it's made up\n  transitions=" + rows +
         ", initial_state='a', final_states={'b'})\n";
}

TEST(AutomataLib, OnlyLiteralsAreRead) {
  const std::string problem = "type: nfa, reference: 0*";
  const std::string rows = "{'a': {'0': {'a'}, '': {'b'}, '1': set()}, 'b': {}}";
  expect_right_in_both_places(problem, {"from automata.fa.nfa import NFA\nn = " + python_with(rows),
                                        "table = " + rows + "\n" + python_with("table")});
  expect_refusals(problem,
                  {{python_with("{q: {} for q in 'ab'}"), "must be computed"},
                   {"table = " + rows + "\ntable['b']['1'] = {'a'}\n" + python_with("table"),
                    "must be computed"},
                   {"n = ~" + python_with(rows), "must be computed"},
                   {python_with("{'a': {'': {'a'}, '': {'b'}}}"), "keeps only the last"},
                   {replaced(python_with(rows), "NFA", "DPDA"), "a pushdown automaton"}});
  EXPECT_THAT(said(judged(problem, "n = " + python_with(rows) + "n = n.reverse()\n")),
              HasSubstr("`n` is used again"));
}

TEST(Att, TheFirstLineStartsAndAnAcceptorIsNeeded) {
  for (const auto& [text, regex] :
       Files{{"0\t1\ta\ta\n1\t0\t@0@\t@0@\n1\n", "aa*"},
             {"3 0 0\n0 3 <eps>\n0\n", "00*"},
             {"0 1 a 0.5\n0 1 b Infinity\n1 0.25\n", "a"},
             {"0\t1\ta\ta\n1\t1\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\n1\n", "ab*"}})
    EXPECT_EQ(compared(text, regex).status, 0) << text;
  EXPECT_THAT(compared("0\t1\ta\tb\n1\n", "a").err, HasSubstr("this is a transducer"));
  const Sandbox box({{"one.att", "0\n"}, {"one.txt", "0\n"}});
  EXPECT_EQ(nerode({"compare", box / "one.att", "regex:ε"}).status, 0);
  EXPECT_EQ(nerode({"compare", box / "one.txt", "regex:0"}).status, 0);
}

TEST(Att, ADamagedFirstLineIsNotTakenForARegex) {
  const std::string huge = "1" + std::string(20, '0');
  for (const auto& [text, cause] :
       Files{{huge + "\t" + huge + "\t0\n" + huge + "\n", "is too large"},
             {"0 l 0\n1\n", "`l` is not the number of a state"},
             {"0 1 a 1\n1\n", "write the weight as `1.0`"}}) {
    const Sandbox box({{"damaged.att", text}});
    EXPECT_THAT(nerode({"info", box / "damaged.att"}).err, HasSubstr(cause));
  }
  EXPECT_THAT(compared(huge + " " + huge + " 0\n" + huge + "\n", "0").err,
              HasSubstr("is too large"));
}

TEST(Mata, ExplicitNfasAreRead) {
  EXPECT_EQ(compared("# made up\n@NFA-explicit\n%Alphabet-auto\n%Epsilon x\n%Initial p \\\n \"q "
                     "r\"\n%Final !p & !s\np a \"q r\"\n\"q r\" x s\ns b t\n",
                     "(a+ε)(b+ε)")
                .status,
            0);
  for (const auto& [text, cause] :
       Files{{"@NFA-bits\n", "formulas or ranges"},
             {"@AFA-explicit\n", "an alternating automaton"},
             {"@NFA-explicit\n%Initial p\n%Final p, q\n", "has a comma"},
             {"@NFA-explicit\n%Initial p\n%Finals p\n", "`%Final`"}})
    EXPECT_THAT(compared(text, "a").err, HasSubstr(cause));
}

TEST(Jflap, NoElementIsPassedOver) {
  const std::string states = R"(<state id="0"><initial/></state><state id="1"><final/></state>)";
  const auto with = [&](const std::string& more) {
    return "<automaton>" + states + "<transition><from>0</from><to>1</to>" + more +
           "</transition></automaton>";
  };
  expect_all("correct", "type: nfa, alphabet: [0, ' '], reference: {words: [' ']}",
             {with("<read> </read>")});
  expect_all("correct", "type: nfa, alphabet: [0, b, c], reference: 0+b",
             {with("<read>[0-b]</read>")});
  expect_refusals(even_zeros, {{with("<red>0</red>"), "`<red>` is not a part"},
                               {with("<read>0</read><read>1</read>"), "given twice"},
                               {with("<read>0</read><pop>Z</pop>"), "a pushdown automaton"}});
}

}  // namespace
}  // namespace nerode::grader
