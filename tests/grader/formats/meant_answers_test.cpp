// Right answers that are typed hastily are read as they were meant.
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

const std::string ends_in_1 = "type: dfa, reference: Σ*1";
const std::string with_hash = "alphabet: [0, 1, '#'], ";

Json student_with(const std::string& problems, const Files& files) {
  const Sandbox box(Files{{"assignment.yaml", "alphabet: [0, 1]\nproblems:\n" + problems}});
  for (const auto& [name, text] : files)
    box.write("class/student/" + name, text);
  return box.grade({"--format=json"}).json()["students"][0];
}

TEST(LooseRows, AreReadAtEveryIndentationUpToThatOfTheKey) {
  const std::string problems =
      "  - {id: p, " + ends_in_1 + "}\n  - {id: q2, type: regex, reference: 0*}\n";
  for (const auto& [first, last] : {std::pair{"A", "F"}, {"q0", "q1"}, {"s", "start"}}) {
    for (const char* indent : {"", "  ", "    ", "\t", "      "}) {
      for (const char* row :
           {"{0}{1}: {{0: {2}, 1: {3}}}\n", "{0}{1}:\n{0}  0: {2}\n{0}  1: {3}\n"}) {
        const std::string sheet = fmt::format(
            "answers:\n  p:\n    start: {}\n    accept: [{}]\n    transitions:\n{}{}  q2: 0*\n",
            first, last, fmt::format(fmt::runtime(row), indent, first, first, last),
            fmt::format(fmt::runtime(row), indent, last, first, last));
        EXPECT_EQ(student_with(problems, {{"hw.yaml", sheet}})["score"], 2) << sheet;
      }
    }
  }
}

TEST(LooseRows, MayHaveNoIndentationAtAll) {
  for (const char* rows :
       {"q0:\n0: q0\n1: q1\nq1:\n0: q0\n1: q1\n", "q0, 0: q0\nq0, 1: q1\nq1, 0: q0\nq1, 1: q1\n"}) {
    EXPECT_TRUE(is("correct",
                   judged(ends_in_1, std::string("start: q0\naccept: [q1]\ntransitions:\n") + rows),
                   "not indented"));
  }
}

TEST(LooseRows, MayBeCalledAsAProblemIs) {
  const Json student = student_with(
      "  - {id: q0, " + ends_in_1 + "}\n  - {id: q1, type: regex, reference: 0*}\n",
      {{"hw.yaml",
        "answers:\n  q0:\n    start: q0\n    accept: [q1]\n    transitions:\n  q0: {0: q0, 1: q1}\n"
        "  q1: {0: q0, 1: q1}\n  q1: 0*\n"}});
  EXPECT_EQ(student["score"], 2) << student;
}

TEST(Accept, MayBeASetOfOneInEveryType) {
  const std::string answer =
      "start: B\naccept: {C}\ntransitions:\n  B: {0: B, 1: C}\n  C: {0: B, 1: {C}}\n";
  const std::string given =
      "{start: a, accept: [c, d], transitions: {a: {0: a, 1: c}, c: {0: a, 1: d}, d: {0: a, 1: "
      "c}}}";
  for (const std::string& problem : {ends_in_1, "type: minimize, given: " + given})
    EXPECT_TRUE(is("correct", judged(problem, answer)));
  EXPECT_TRUE(
      is("correct", judged("type: minimize, given: " + given, replaced(answer, "  C:", "  {C}:"))));
}

TEST(Accept, MaySayNoneUnlessAStateIsCalledSo) {
  for (const char* none : {"none", "None", "[none]", "nothing", "∅", "{}", "N/A"}) {
    EXPECT_TRUE(
        is("correct",
           judged("type: dfa, reference: ∅, max_states: 1",
                  fmt::format("start: q\naccept: {}\ntransitions: {{q: {{0: q}}}}", none))));
  }
  EXPECT_TRUE(is("correct", judged("type: dfa, reference: 0*",
                                   "{start: none, accept: none, transitions: {none: {0: none}}}")));
  EXPECT_TRUE(is("correct", judged("type: dfa, reference: 0",
                                   "{start: a, accept: none, transitions: {a: {0: none}}}")));
}

TEST(ProblemIds, MayBeKeysOfAnotherAnswer) {
  const std::string table =
      "empty: ∅\nepsilon: ε\nsymbol: a\nunion: f(R1) + f(R2)\nconcat: f(R2) f(R1)\nstar: f(R1)*\n";
  const std::string problems =
      "  - {id: star, type: regex, reference: 0*}\n  - {id: prefix, type: regex, reference: 0*}\n"
      "  - {id: suffix, type: regex, reference: 0*}\n"
      "  - {id: reverse, type: regex_construction, reference: {reverse: L}}\n"
      "  - {id: fool, type: fooling_set, language: {pattern: 0^n 1^n}}\n";
  const Json student = student_with(problems, {{"star.txt", "0*"},
                                               {"reverse.yaml", table},
                                               {"fool.yaml", "prefix: 0^i\nsuffix: 1^i\n"},
                                               {"rest.yaml", "prefix: 0*\nsuffix: 0*\n"}});
  EXPECT_EQ(student["score"], 5) << student;
  const Json sheet =
      student_with(problems, {{"hw.yaml", "answers:\n  fool: {prefix: 0^i, suffix: 1^i}\n"}});
  EXPECT_FALSE(sheet.contains("provisional")) << sheet;
}

TEST(Hashes, AreSymbolsWhereTheyCanBe) {
  const std::vector<std::pair<std::string, std::string>> answers{
      {"type: regex, reference: '#1*'", "answers:\n  p: #1*\n"},
      {"type: regex, reference: '#1*'", "#1*\n"},
      {"type: regex, reference: '#1*'",
       "answers:\n  p:\n    # A regex in single quotes.\n    #1*\n"},
      {"type: regex, reference: '0*#1'", "answers:\n  p: 0* # 1   # my second try\n"},
      {"type: regex, reference: '0*'", "answers:\n  p: 0*  # any number of zeros\n    # 0*1\n"},
      {"type: regex, reference: '0*'", "answers:\n  p: '0*' # 1\n"},
      {"type: pumping_proof, language: {pattern: '0^n # 0^n'}",
       "word: 0^p # 0^p  # a word of the language\npump: 2\n"},
      {"type: words, reference: '#Σ*', reject: 1", "accept: [#0, #]\nreject:\n  - 0 #\n"},
      {"type: pumping_split, reference: '#*', word: '##', p: 1", "x: ''\ny: #\nz: #\n"},
      {"type: dfa, reference: '0#'",
       "start: a # s\naccept: [c]\ntransitions:\n  - a 0 b\n  - b # c\n"},
      {"type: dfa, reference: '0+#'", "start: a\naccept: [c]\ntransitions:\n  a:\n    0, #: c\n"},
      {"type: dfa, reference: '#'",
       "start: a\naccept: [c]\ntransitions:\n  - from: a\n    on: #\n    to: c\n"},
      {"type: construction, reference: {concat: [L, '#']}",
       "for: {q: Q, a: Σ}\nstart: [s]\naccept: [done]\ntransitions:\n  - q -a-> δ(q, a)\n  - q "
       "-a-> done if q in A and a = #\n"}};
  for (const auto& [problem, answer] : answers)
    EXPECT_TRUE(is("correct", judged(with_hash + problem, answer))) << answer;
  EXPECT_TRUE(is("correct", judged("type: regex, reference: 0*", "answers:\n  p: 0* # 1\n")));
}

TEST(Hashes, NeverCutAnInstructorsLanguageInSilence) {
  for (const char* keys : {"type: regex\n    reference: 0* # 1*", "type: regex\n    reference: #0*",
                           "type: fooling_set\n    language:\n      pattern: 0^n # 0^n"}) {
    const Sandbox box(
        Files{{"assignment.yaml",
               fmt::format("alphabet: [0, 1, '#']\nproblems:\n  - id: p\n    {}\n", keys)}});
    EXPECT_THAT(nerode({"validate", box / ""}).out,
                testing::AllOf(HasSubstr("`#`"), HasSubstr("single quotes")));
  }
}

TEST(Prompts, ReachTheSheetAndThePagesUnchanged) {
  const std::vector<std::pair<std::string, std::string>> prompts{
      {R"("$i \neq j$, $Q \times Q$, $x \to y$, \text{a} \rightarrow \notin")",
       R"($i \neq j$, $Q \times Q$, $x \to y$, \text{a} \rightarrow \notin)"},
      {R"("$i \\neq j$")", R"($i \neq j$)"},
      {"Let #0(w) count the 0s of w # w", "Let #0(w) count the 0s of w # w"},
      {"#0(w) is even", "#0(w) is even"},
      {"*x marks the end", "*x marks the end"},
      {"!x marks the end", "!x marks the end"},
      {"Any word.  # the answer is 0*", "Any word.\n"}};
  for (const auto& [typed, meant] : prompts) {
    const Sandbox box(
        Files{{"assignment.yaml", "alphabet: [0, 1]\nproblems:\n  - id: p\n    prompt: " + typed +
                                      "\n    type: regex\n    reference: 0*\n"},
              {"class/s.txt", "0"}});
    EXPECT_THAT(nerode({"template", box / ""}).out, HasSubstr("# " + meant));
    box.grade({"--out", box / "out"});
    for (const char* page : {"out/index.html", "out/feedback/s.html"})
      EXPECT_THAT(box.read(page), HasSubstr(">" + std::string(trimmed(meant)) + "</p>"));
  }
  const Sandbox box(
      Files{{"assignment.yaml",
             assignment_with(R"(type: regex, reference: 0*, prompt: "One.\nTwo,\ne.g. three.")")}});
  EXPECT_THAT(nerode({"template", box / ""}).out, HasSubstr("# One.\n  # Two,\n  # e.g. three."));
}

TEST(Prompts, KeepAnAmpersandUnlessItIsAnAnchorInUse) {
  const Sandbox box(Files{{"assignment.yaml",
                           "alphabet: [0, 1]\nproblems:\n  - {id: a, type: regex, reference: &r "
                           "0*, prompt: &x marks the end}\n"
                           "  - {id: b, type: regex, reference: 0*, prompt: &same Give a regex}\n  "
                           "- {id: c, type: regex, reference: 0*, prompt: *same}\n"}});
  const std::string sheet = nerode({"template", box / ""}).out;
  EXPECT_THAT(sheet, HasSubstr("# &x marks the end\n"));
  EXPECT_THAT(sheet, Not(HasSubstr("same")));
}

TEST(MaxStates, CountsTheStatesWithinWordLabels) {
  EXPECT_TRUE(is("breaks_rule",
                 judged("type: nfa, reference: (0110)*, max_states: 4",
                        "{start: a, accept: [a, b], transitions: {a: {0110: b}, b: {0110: a}}}"),
                 "has 8 states (6 of them within labels that are words)"));
  EXPECT_TRUE(is("correct", judged("type: nfa, reference: (01)^+, max_states: 3",
                                   "{start: a, accept: [b], transitions: {a: {01: [a, b]}}}")));
}

const std::string counter =
    "for: {n: 0..4}\nstart: 0\naccept: [2]\ntransitions:\n  - n -0-> n\n  - n -1-> (n + 1) mod 5\n";

TEST(RulesOverRanges, AnswerDfaAndNfaProblems) {
  const std::string language = "reference: {count: {of: 1, modulo: 5, remainder: 2}}, ";
  EXPECT_TRUE(
      is("correct", judged(language + "type: dfa, minimal: true, complete: true", counter)));
  EXPECT_TRUE(
      is("breaks_rule", judged(language + "type: nfa, max_states: 4", counter), "has 5 states"));
  EXPECT_TRUE(
      is("breaks_rule", judged(language + "type: dfa", counter + "  - n -ε-> n\n"), "ε-move"));
  EXPECT_TRUE(
      is("wrong", judged(language + "type: dfa", replaced(counter, "[2]", "[3]")), "1 edit"));
  EXPECT_TRUE(is("unreadable", judged(language + "type: dfa", counter + "  - n -0-> δ(n, 0)\n"),
                 "no input M"));
  EXPECT_TRUE(is("unreadable",
                 judged(language + "type: dfa", replaced(counter, "for: {n: 0..4}\n", "")),
                 "no `for`"));
}

TEST(RulesOverRanges, AreALanguageWhereverAnAutomatonIs) {
  const Sandbox box(Files{{"counter.yaml", counter}});
  EXPECT_EQ(nerode({"compare", box / "counter.yaml", "regex:0*10*10*(10*10*10*10*10*)*"}).status,
            0);
}

}  // namespace
}  // namespace nerode::grader
