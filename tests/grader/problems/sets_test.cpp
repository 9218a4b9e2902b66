// Sets, `define` and transducers, as an instructor uses them.
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

Printed validated_problem(const std::string& keys, Strings flags = {}) {
  const Sandbox box({{"assignment.yaml", assignment_with(keys)}});
  flags.insert(flags.begin(), {"validate", box / "assignment.yaml"});
  return nerode(flags);
}

testing::AssertionResult file_has_language(const std::string& file, const std::string& regex) {
  const Sandbox box({{"language.yaml", file}});
  const Printed printed = nerode({"compare", box / "language.yaml", "regex:" + regex});
  return testing::AssertionResult(printed.status == 0) << printed.out << printed.err;
}

TEST(SetReferences, AreReadWithOrWithoutTheirKey) {
  for (const std::string reference :
       {"{set: '{ w : even(count(0, w)) }'}", "'{ w : even(count(0, w)) }'",
        "{define: {E: '(00)*'}, set: '{ w : 0^count(0, w) in E }'}"}) {
    EXPECT_TRUE(is("correct", judged("type: dfa, reference: " + reference, right_dfa)))
        << reference;
    EXPECT_TRUE(is("wrong", judged("type: dfa, reference: " + reference, slipped_dfa), "\"01\""))
        << reference;
  }
}

TEST(SetReferences, AreNoWayToAnswer) {
  expect_all("unreadable", "type: regex, reference: '(0+1)*1'",
             {"set: '{ w : w ends_with 1 }'", "'{ w : w ends_with 1 }'"});
}

TEST(SetReferences, AnErrorHasACaretInTheAssignment) {
  const Printed printed =
      validated_problem("type: dfa, reference: {set: '{ w : count(0, w) = count(1, w) }'}");
  EXPECT_EQ(printed.status, 1);
  const Strings lines = split(printed.out + printed.err, '\n');
  EXPECT_THAT(lines.at(0), HasSubstr("unbounded memory"));
  EXPECT_EQ(lines.at(2).find('^'),
            character_count(lines.at(1).substr(0, lines.at(1).find("= count(1"))));
}

TEST(SetReferences, ValidateShowsSizesAndFirstWords) {
  const Json shown = validated_problem("type: dfa, reference: {set: '{ x 1 y : len(y) = 1 }'}",
                                       {"--format", "json"})
                         .json()["assignments"][0]["references"][0];
  EXPECT_EQ(shown["minimal_states"], 4);
  EXPECT_EQ(shown["first_accepted"][0], "10");
  EXPECT_EQ(shown["first_rejected"][0], "");
}

TEST(Definitions, TheInnermostCountsAndCirclesAreRefused) {
  const Sandbox box(
      {{"assignment.yaml",
        "alphabet: [0, 1]\ndefine: {B: 'A A', A: {set: '{ w : len(w) = 1 }'}, C: '0'}\nproblems:\n"
        "  - {id: outer, type: regex, reference: {set: 'B C'}}\n"
        "  - {id: inner, type: regex, define: {C: '1'}, reference: {concat: [B, C]}}\n"},
       {"class/s.yaml", "answers: {outer: (0+1)(0+1)0, inner: (0+1)(0+1)1}"}});
  EXPECT_EQ(box.grade({"--format", "json"}).json()["students"][0]["score"], 2);
  const Printed circle =
      validated_problem("type: dfa, define: {A: {set: 'B 0'}, B: {star: A}}, reference: A");
  EXPECT_EQ(circle.status, 1);
  EXPECT_THAT(circle.out + circle.err, HasSubstr("itself"));
}

TEST(SetReferences, JudgeConstructions) {
  const std::string problem = "type: construction, reference: {set: '{ x 0 y : x y in L }'}";
  const auto inserting = [](const std::string& symbol) {
    return "for: {q: Q, a: Σ}\nstart: ['(s, before)']\naccept: ['(q, after) if q in "
           "A']\ntransitions:\n"
           "  - (q, before) -a-> (δ(q, a), before)\n  - (q, after) -a-> (δ(q, a), after)\n"
           "  - (q, before) -" +
           symbol + "-> (q, after)\n";
  };
  const std::vector<Json> results = all_judged(problem, {inserting("0"), inserting("a")});
  EXPECT_TRUE(is("correct", results[0]));
  EXPECT_TRUE(is("wrong", results[1], "accepts \"1\""));
}

TEST(SetReferences, AreTheLanguagesOfProofs) {
  const std::string pumping = "type: pumping_proof, language: {set: '{ 0^i 1^j : i > j }'}";
  EXPECT_TRUE(is("correct", judged(pumping, "{word: 0^(p+1) 1^p, pump: 0}")));
  EXPECT_TRUE(is("wrong", judged(pumping, "{word: 0^(p+1) 1^p, pump: 2}")));
  const std::string fooling =
      "type: fooling_set, language: {define: {B: '0*1'}, set: '{ w w : w in B }'}";
  EXPECT_TRUE(is("correct", judged(fooling, "{prefix: 0^i 1, suffix: 0^i 1}")));
  EXPECT_TRUE(is("wrong", judged(fooling, "{prefix: 0^i, suffix: 0^i}")));
}

TEST(TransducerKeys, ImagePreimageAndComposition) {
  const std::string doubles = "{start: q, transitions: {q: {0/00: q, 1/1: q}}}";
  const std::string flips = "{start: q, transitions: {q: {0/1: q, 1/0: q}}}";
  EXPECT_TRUE(file_has_language("image: {of: '(01)*', by: " + doubles + "}", "(001)*"));
  EXPECT_TRUE(file_has_language("preimage: {of: '(000)*1', by: " + doubles + "}", "(000)*1"));
  EXPECT_TRUE(file_has_language("image: {of: '01', by: [" + doubles + ", " + flips + "]}", "110"));
  EXPECT_TRUE(
      file_has_language("preimage: {of: '110', by: [" + doubles + ", " + flips + "]}", "01"));
  EXPECT_TRUE(
      file_has_language("image: {of: '00', by: {start: p, accept: [q], transitions: {p: {Σ/Σ: p, "
                        "0/1: q}, q: {Σ/Σ: q}}}}",
                        "01+10"));
}

Printed theorems_in(const std::string& list) {
  const Sandbox box({{"t.yaml", "alphabet: [0, 1]\ntheorems:\n" + list}});
  return nerode({"theorems", box / "t.yaml", "--format", "json", "--cases", "20"});
}

TEST(TheoremFiles, SayProvedOnlyOfWhatIsDecided) {
  const Printed printed = theorems_in(
      "  - {name: gischer, statement: 'A (B A)* = (A B)* A'}\n"
      "  - {name: closed, statement: '0* ∩ (00)* = (00)*'}\n"
      "  - {name: checked, statement: 'prefix(prefix(A)) = prefix(A)'}\n"
      // Fresh symbols would make both sides empty.
      "  - {name: meet, statement: 'A ∩ B = ∅', expect: fails}\n"
      "  - {name: far, statement: 'w in 0* implies len(w) < 500', expect: fails}\n");
  EXPECT_EQ(printed.status, 0) << printed.out << printed.err;
  Strings outcomes;
  for (const Json& result : Json(printed.json()["theorems"]))
    outcomes.push_back(result["proved"] == true ? "proved" : result["outcome"].get<std::string>());
  EXPECT_THAT(outcomes, ElementsAre("proved", "proved", "held", "refuted", "refuted"));
}

TEST(TheoremFiles, AFalseTheoremFailsAndABadOneIsRefused) {
  const Printed refuted = theorems_in("  - {name: commutes, statement: 'A B = B A'}\n");
  EXPECT_EQ(refuted.status, 1);
  EXPECT_THAT(refuted.out, HasSubstr("with A = 0, B = 1"));
  const Printed bad = theorems_in("  - {name: sorts, statement: 'even(A)'}\n");
  EXPECT_EQ(bad.status, 2);
  EXPECT_THAT(bad.err, HasSubstr("t.yaml:3:36: error: a number is needed"));
}

}  // namespace
}  // namespace nerode::grader
