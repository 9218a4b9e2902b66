// The compiler of sets against the evaluator, on generated formulas; and what it must refuse.
#include <nerode/engine/closure.hpp>

#include "engine/set_writer.hpp"

namespace nerode::tests {
namespace {

TEST(Compiler, AgreesWithTheEvaluatorOnGeneratedSets) {
  const logic::Given given{bits(), {{"L", nfa_of("(01+1)*0")}}};
  std::size_t built = 0;
  std::size_t words = 0;
  for (std::uint32_t seed = 0; seed < 900; ++seed) {
    const std::string text = SetWriter(seed).set();
    SCOPED_TRACE(text);
    const logic::Formula set = set_of(text, bits(), given.languages);
    try {
      const Nfa nfa = logic::compile(set, given, Budget::of_steps(3'000'000));
      ++built;
      words += logic::check_on_short_words(nfa, set, given, 1'000'000);
    } catch (const logic::Refusal&) {
      continue;
    } catch (const BudgetExceeded&) {
      continue;
    } catch (const SelfCheckFailed& error) {
      ADD_FAILURE() << error.what();
    }
  }
  // To refuse is never wrong, so only these floors notice a compiler or an evaluator that gives up
  // more often. An assignment that could be loaded must stay so. Raise them when they can rise.
  EXPECT_GE(built, 675);
  EXPECT_GE(words, 137'571);
}

void expect_agreement(const std::string& text) {
  const logic::Given given{bits(), {{"L", nfa_of("(01+1)*0")}}};
  const logic::Formula set = set_of(text, bits(), given.languages);
  EXPECT_GE(logic::check_on_short_words(logic::compile(set, given, {}), set, given, 2'000'000), 15)
      << text;
}

TEST(Compiler, KeepsTwoTestsOnRearrangedWordsApart) {
  const Texts tests{"y x in L", "y x in 0*1*", "x y x in L", "y x^R in L", "y 0 x in L"};
  for (Text first : tests)
    for (Text second : tests)
      expect_agreement("{ w : for some x, y: w = x y and len(x) = 2 and " + first + " and not " +
                       second + " }");
}

/// `pattern` for each of eight words, with the word in place of @ and its place in place of #.
std::string eight_times(Text pattern, Text between) {
  const Texts words{"0000", "1111", "0110", "000", "111", "010", "11", "01"};
  std::string all;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) all += between;
    for (const char c : pattern)
      all += c == '@' ? words[i] : c == '#' ? std::to_string(8 - i) : std::string(1, c);
  }
  return all;
}

TEST(Compiler, HeedsTheLastOfManyParts) {
  for (Text test : Texts{"w contains @", "w = @", "len(w) = #", "count(0, w) mod 9 = #", "w @ in L",
                         "count(@, w) = 1", "value(w) = #"}) {
    expect_agreement("{ w : " + eight_times(test, " or ") + " }");
    expect_agreement("{ w : " + eight_times("not " + test, " and ") + " }");
  }
  for (Text end : Texts{" <= 2", " = 1", " > 0"})
    expect_agreement("{ w : " + eight_times("count(@, w)", " + ") + end + " }");
  expect_agreement("{ w : (" + eight_times("count(@, w 0110101)", " + ") + ") mod 3 = 1 }");
  expect_agreement("{ w : for some u: w = u and " + eight_times("not u ends_with @", " and ") +
                   " }");
  for (Text test : Texts{"z in L", "len(z) = 1", "count(01, y z) = 1", "z 0 in L and t in 0*"})
    expect_agreement("{ p 0 q r s t y z : p, q, r, s, t, y in {ε, 1} and " + test + " }");
}

TEST(Compiler, AgreesWithTheConstructionsOnLongWordsAndLargeNumbers) {
  const auto agree = [](const Word& word, std::size_t k) {
    const std::string u = "1" + bits().spell(word);
    const std::string n = std::to_string(k);
    const auto is = [](Text set, Text regex) {
      return properties::Check(is_language(compiled(set), regex), set);
    };
    return is("{ w : count(" + u + ", w) >= 1 }", "Σ*" + u + "Σ*") &&
           is("{ w : w = (" + u + ")^" + n + " }", "(" + u + ")^{" + n + "}") &&
           is("{ w : len(w) = (value(" + u + ") mod 11) }",
              "Σ^{" + std::to_string(remainder_of(u, 2, 11)) + "}") &&
           properties::same_language(
               compiled("{ w : for some x, y: w = y x and x y = p " + u + " and len(p) = 1 }"),
               cycle(dfa_of("Σ" + u))) &&
           properties::same_language(compiled("{ y x : x y = " + u + " }"), cycle(dfa_of(u))) &&
           is("{ x : for some p, q, r, s, t, y, z: x = p q r s t y z and p, q, r, s, t, y, z in Σ "
              "}",
              "Σ^{7}");
  };
  EXPECT_TRUE(passes(properties::theorem("long-constants", "a set is the language that it says")
                         .over(bits())
                         .for_all("u", properties::words(12), "k", properties::numbers(9))
                         .conclude(agree),
                     {.random_cases = 60, .exhaustive_limit = 0}));
}

TEST(Compiler, AgreesWithTheEvaluatorOnWhichComparisonsBoundANumber) {
  for (Text term : terms_in_k)
    for (const char* relation : {" = ", " < ", " <= ", " > ", " >= "}) {
      const std::string text = std::string("{ w : for some k: ")
                                   .append(term)
                                   .append(relation)
                                   .append("len(w) and k >= 5 }");
      EXPECT_NO_THROW(logic::check_on_short_words(compiled(text), set_of(text), {bits()}, 200'000))
          << text;
    }
}

TEST(Compiler, TwoWaysToCutOneWordAreAnIntersection) {
  const Texts parts{"0", "1", "0*", "Σ", "ΣΣ*", "ε", "1Σ*", "Σ*0"};
  std::mt19937 random(1);  // NOLINT(cert-msc32-c, cert-msc51-cpp): the test is seeded.
  for (int round = 0; round < 100; ++round) {
    std::string set = "{ x y z : x y z = p q r";
    std::string regex;
    for (const char name : std::string("xyzpqr")) {
      Text part = parts[random() % parts.size()];
      set.append(" and ").append(1, name).append(" in (").append(part).append(" + ∅)");
      regex.append(name == 'p' ? " ∩ " : "").append(part);
    }
    EXPECT_TRUE(is_language(compiled(set + " }"), regex)) << set;
  }
}

TEST(Compiler, TheCheckCatchesAWrongAutomaton) {
  EXPECT_THROW(logic::check_on_short_words(nfa_of("(0+1)*0"), set_of("{ w : even(value(w)) }"),
                                           {bits()}, 1'000'000),
               SelfCheckFailed);
}

TEST(Compiler, RefusesWhatIsNotRegularAtThePartThatNeedsMemory) {
  for (const auto& [text, at] : std::vector<std::pair<std::string, std::string>>{
           {"{ w : w starts_with 0 and count(0, w) = count(1, w) }", "= count(1"},
           {"{ w : for all x prefix_of w: count(0, x) >= count(1, x) }", ">="},
           {"{ w : even(len(w)) and w = w^R }", "= w^R"},
           {"{ w : prime(len(w)) }", "prime"},
           {"{ w w }", "w w"},
           {"{ w : value(w) = len(w) }", "= len"},
       }) {
    try {
      compiled(text);
      ADD_FAILURE() << text;
    } catch (const logic::Refusal& refusal) {
      EXPECT_EQ(text.substr(refusal.offset, at.size()), at) << text;
      EXPECT_THAT(refusal.what(), HasSubstr("unbounded memory"));
    }
  }
  EXPECT_THAT([] { compiled("{ 0^n 1^m : even(gcd(n, m)) }"); },
              testing::ThrowsMessage<logic::Refusal>(HasSubstr("`gcd` of a number")));
  for (const char* text : {"{ 0^n 1^m : even(n^m) }", "{ 0^n 1^m : even(gcd(n, m)) }",
                           "{ 0^n 1^m : (n + 1) mod (m + 1) = 1 }", "{ 0^n : even(next_prime(n)) }",
                           "{ 0^n 1^n }", "{ 0^i 1^j : i != j }", "{ 0^(n*n) }", "{ 0^(2^n) }",
                           "{ x 1 y : len(x) = len(y) }", "{ 0^i 1^j : i < j + 1000 }"})
    EXPECT_THROW(compiled(text), logic::Refusal) << text;
}

TEST(Compiler, IsExactFarBeyondTheWordsThatAreChecked) {
  EXPECT_TRUE(is_language(compiled("{ w : len(w) >= 500 and count(1, w) = 0 }"), "0^{500} 0*"));
  EXPECT_EQ(minimal_dfa(compiled("{ 0^n 1^n : n <= 100 }")).size(), 202);
  EXPECT_EQ(minimal_dfa(compiled("{ w : value(w) mod 1001 = 0 }")).size(), 1001);
}

TEST(Compiler, ObeysTheBudget) {
  for (const char* text : {"{ w : len(w) mod 100000000 = 0 }", "{ w : len(w) < 100000000 }",
                           "~{ x 1 y : len(y) = 40 }", "(Σ^1000)^1000", "{ 0^(1000!) }"})
    EXPECT_THROW(logic::compile(set_of(text), {bits()}, Budget::of_steps(2'000'000)),
                 BudgetExceeded)
        << text;
}

TEST(SetParser, WarnsOfWhatPeopleReadInTwoWays) {
  for (const char* text :
       {"{ 0^n 1^m : n = m mod 2 }", "{ 0^n 1^m : n + m mod 2 = 0 }",
        "{ 0^i 1^j : 0 <= i, j <= 2 }", "{ 0^n 1^m : n = (m + 1) mod 2 }", "{ 0 w 0 : 0 in Σ }",
        "{ w in 0*1* : |x| = 2 }", "{ w : w contains aa }"})
    EXPECT_EQ(logic::doubts_about(set_of(text)).size(), 1) << text;
  for (const char* text : {"{ 0^i 1^j : i <= 3, j <= 2 }", "{ 0^i 1^j 0^k : k <= i, j <= 2 }",
                           "{ 0^i 1^j : 1 <= i + 1, j <= 2 }", "{ 0^n 1^m : n = (m mod 2) }",
                           "{ 0^n 1^m : (n + m) mod 2 = 0 }", "{ a w a : a in Σ }",
                           "{ x : len(x) = len(y) and y z in 0* and len(z) = 1 }"})
    EXPECT_THAT(logic::doubts_about(set_of(text)), testing::IsEmpty()) << text;
}

TEST(SetParser, WarnsOfAnEnglishArticle) {
  const auto doubts = [](const std::string& condition) {
    return logic::doubts_about(
        logic::parse_language("{ w : " + condition + " }", {Alphabet::of("ab")}));
  };
  for (const char* text : {"w ends with a b", "w starts with an a", "w contains a b",
                           "w does not contain a bb", "w begins with a b Σ"})
    EXPECT_EQ(doubts(text).size(), 1) << text;
  for (const char* text : {"w ends with ab", "w ends with a", "w contains a and w contains b",
                           "w contains a x b", "w = a b", "w ends with b a"})
    EXPECT_THAT(doubts(text), testing::IsEmpty()) << text;
}

TEST(SetParser, SaysWhichSortWasExpectedAndWhere) {
  for (const auto& [text, at, saying] :
       std::vector<std::tuple<std::string, std::string, std::string>>{
           {"{ w : w in 0* and even(w) }", "w) }", "a number is needed here, and `w` is a word"},
           {"{ w : len(0*) = 2 }", "0*", "a word is needed here, and this is a language"},
           {"{ w : len(w) }", "}", "a condition is needed"},
           {"{ w : lenght(w) = 2 }", "lenght", "not one of the notation's words"},
           {"{ w : w contains 02 }", "02", "not a word over the alphabet {0, 1}"},
           {"{ w : w starts with 1 and ends with 0 }", "ends", "left side of this condition"},
           {"{ w : w in 0* and 0* ⊂ 1* }", "⊂", "books differ"},
           {"{ x y : x, y in }", "}", "a word or a language is needed"},
           {"{ w : len(w) = len(w) (2) }", "(2)", "is not allowed here"},
           {"{ w : reaches(w, w) }", "reaches", "not one of the notation's words"},
           {"{ w : w = 0* }", "= 0*", "a word is compared with a language"},
           {"{ w : value(w, 1) = 0 }", "1)", "from 2 to 36"},
           {"{ w : value(w, 37) = 0 }", "37", "from 2 to 36"},
           {"{ w : for some p, q, r, s, t, u, L: p q r s t u w in L }",
            "L:", "cannot range over languages"},
           {"{ 0^2n }", "n }", "could be a part of the exponent"},
           {"{ w : 00 in w }", "in w", "`w` is a word"},
           {"{ w : count(w, 0) = 2 }", "count", "within one symbol"},
           {"{ 0 : 0 in 0* }", "0 :", "cannot name the word"},
           {R"(\Sigma^* \ 0)", R"(\ 0)", "a LaTeX space, or a difference"},
           {"{ w : w in K }", "K", "there is no language `K`"},
           {"{ w : not (w = x 0 x) }", "x 0", "could mean \"for all\" or \"for some\""},
           {"{ w : if w in 0*, w in 1* }", "w in 1", "`then`"},
       }) {
    try {
      set_of(text);
      ADD_FAILURE() << text;
    } catch (const logic::Error& error) {
      EXPECT_EQ(text.substr(error.offset, at.size()), at) << text;
      EXPECT_THAT(error.what(), HasSubstr(saying)) << text;
    }
  }
}

}  // namespace
}  // namespace nerode::tests
