#include <nerode/engine/closure.hpp>
#include <nerode/engine/simplify.hpp>

#include "languages.hpp"

namespace nerode::tests {
namespace {

using Spellings = std::vector<std::pair<std::string, std::string>>;

void expect_meanings(const Spellings& spellings, Notation notation) {
  for (const auto& [written, plain] : spellings)
    EXPECT_TRUE(is_language(nfa_of(written, Alphabet::of("abc"), notation), plain)) << written;
}

RegexRemark error_in(std::string_view text, Notation notation = Notation::textbook) {
  try {
    parse_regex(text, bits(), notation);
  } catch (const RegexError& error) {
    return error.remark();
  }
  return {.column = 0, .message = "no error"};
}

TEST(RegexSyntax, ReadsWhatBothNotationsShare) {
  const Spellings shared{{"a|b", "a+b"},
                         {"a ∪ b", "a+b"},
                         {"a·b∘c", "abc"},
                         {"a^*", "a*"},
                         {"a?", "a+ε"},
                         {"a^+", "aa*"},
                         {"a⁺", "aa*"},
                         {"a^3", "aaa"},
                         {"a^{12}", "aaaaaaaaaaaa"},
                         {"a²b", "aab"},
                         {"Σ", "a+b+c"},
                         {"[ab]", "a+b"},
                         {"[a-z]", "a+b+c"},
                         {"λ", "ε"},
                         {"()", "ε"},
                         {"{}", "∅"},
                         {"a* ∩ ΣΣ", "aa"},
                         {"a* & ~(aa*)", "ε"},
                         {"¬(ΣΣ*)", "ε"},
                         {"(ab)^R", "ba"},
                         {R"(\epsilon \cup a \cdot \Sigma \cup \emptyset)", "ε+aa+ab+ac"},
                         {R"(\varepsilon)", "ε"}};
  expect_meanings(shared, Notation::textbook);
  expect_meanings(shared, Notation::posix);
}

TEST(RegexSyntax, ReadsWhatOnlyOneNotationHas) {
  expect_meanings({{"a+b", "a|b"}, {"a.b", "ab"}, {"{a,b}*", "(a|b)*"}, {"{ab, aab}", "ab|aab"}},
                  Notation::textbook);
  expect_meanings({{"a+b", "aa*b"},
                   {"a.b", "aΣb"},
                   {"a{3}", "aaa"},
                   {"a{2,4}", "aa+aaa+aaaa"},
                   {"a{2,}", "aaa*"},
                   {"[^a]", "b+c"}},
                  Notation::posix);
}

TEST(RegexSyntax, BindsFromPostfixDownToUnion) {
  expect_meanings(
      {{"ab*", "a(b*)"}, {"~a*", "~(a*)"}, {"~ab", "(~a)b"}, {"ab & Σb", "ab"}, {"c + a & b", "c"}},
      Notation::textbook);
}

TEST(RegexSyntax, TakesAStandInOnlyWhereItIsNoSymbol) {
  expect_meanings({{"a U b", "a+b"},
                   {"a+e", "a+ε"},
                   {"a+$", "a+ε"},
                   {"Λ", "ε"},
                   {"Ɛ", "ε"},
                   {"Φ", "∅"},
                   {"Ø", "∅"}},
                  Notation::textbook);
  EXPECT_THAT(read_regex("0+e", bits(), Notation::textbook).notes, testing::SizeIs(1));
  EXPECT_THAT(words_in(nfa_of("eU", Alphabet::of("eU"))), ElementsAre("eU"));
}

TEST(RegexSyntax, MakesASymbolOfWhatFollowsABackslash) {
  EXPECT_THAT(words_in(nfa_of(R"(\(a\+a\))", Alphabet::of("a+()"))), ElementsAre("(a+a)"));
}

TEST(RegexSyntax, GivesTheColumnAndTheCauseOfAnError) {
  const std::vector<std::tuple<std::string, std::size_t, std::string>> errors{
      {"", 1, "is empty"},
      {"0(01", 2, "never closed"},
      {"01)", 3, "has no opening bracket"},
      {"εε2", 3, "`2` is not in the alphabet"},
      {"0+", 2, "nothing after it"},
      {"*0", 1, "nothing before it"},
      {"0^n", 2, "must be followed by"},
      {"01]", 3, "has no matching `[`"},
      {")0", 1, "has no opening bracket"},
      {"0[01", 2, "never closed"},
      {"0\\", 2, "backslash"},
      {"0^21", 2, "could be the power 21"}};
  for (const auto& [text, column, cause] : errors) {
    EXPECT_EQ(error_in(text).column, column) << text;
    EXPECT_THAT(error_in(text).message, HasSubstr(cause));
    EXPECT_NE(error_in(text).help, "") << text;
  }
  EXPECT_THAT(error_in("0{3,2}", Notation::posix).message, HasSubstr("lower bound"));
}

TEST(RegexSyntax, StopsExactlyAtItsLimits) {
  EXPECT_EQ(error_in(repeated("(", 500) + "0" + repeated(")", 500)).message, "no error");
  EXPECT_THAT(error_in(repeated("(", 501) + "0" + repeated(")", 501)).message,
              HasSubstr("limit of 500"));
  EXPECT_EQ(error_in(repeated("((0){1})", 600)).message, "no error") << "only depth counts";
  EXPECT_EQ(error_in("0^{100000}").message, "no error");
  EXPECT_THAT(error_in("0^{60000} + 1^{60000}").message, HasSubstr("limit of 100,000"));
  EXPECT_EQ(error_in("[" + repeated("0-1", 50'000) + "]").message, "no error");
  EXPECT_THAT(error_in("[" + repeated("0-1", 50'001) + "]").message, HasSubstr("limit of 100,000"));
  EXPECT_THAT(error_in("0^{100001}").message, HasSubstr("limit of 100,000"));
  EXPECT_THAT(error_in("((0^{999})^{999})^{999}").message, HasSubstr("limit of 100,000"));
  EXPECT_THAT(error_in("0^{99999999999999999999999}").message, HasSubstr("limit of 100,000"));
}

TEST(RegexSyntax, WalksATreeAsDeepAsItsTextIsLong) {
  for (const std::string& text :
       {repeated("0", 90'000), "0" + repeated("*", 90'000), repeated("0+", 45'000) + "0"}) {
    const Regex regex = parse_regex(text, bits());
    EXPECT_EQ(to_string(regex, bits()), text);
    EXPECT_TRUE(reverse(flip(flip(reverse(regex)))) == regex);
    EXPECT_FALSE(holds(to_nfa(regex, bits()), "1"));
  }
}

TEST(RegexSyntax, PrintsSymbolsThatLookLikeOperatorsSoThatTheyParseBack) {
  for (const Alphabet& alphabet : {Alphabet::of("+*(ε"), Alphabet({"00", "0", "e", "\\"})}) {
    EXPECT_TRUE(passes(properties::theorem("print-parse", "parse(print(R)) = R")
                           .over(alphabet)
                           .for_all("R", properties::extended_regexes())
                           .conclude([](const Regex& r, const Alphabet& sigma) {
                             return parse_regex(to_string(r, sigma), sigma) == r &&
                                    parse_regex(to_string(r, sigma, Notation::posix), sigma,
                                                Notation::posix) == r;
                           })));
  }
}

TEST(RegexSyntax, TokensAreThePiecesOfTheText) {
  const auto is_cut_up = [](const Regex& r, const Alphabet& sigma) {
    const std::string text = to_string(r, sigma);
    std::string again;
    for (const RegexToken& token : regex_tokens(text, sigma, Notation::textbook))
      again += token.offset == again.size() ? token.text : "?";
    return again == text;
  };
  EXPECT_TRUE(passes(properties::theorem("tokens", "the tokens spell the text")
                         .for_all("R", properties::extended_regexes())
                         .conclude(is_cut_up),
                     {.random_cases = 60, .exhaustive_limit = 0}));
}

TEST(Regexes, HaveTheMeasuresThatTheirTextsShow) {
  const auto measures_fit = [](const Regex& r, const Regex& s, const Alphabet& sigma) {
    const std::string text = to_string(r, sigma);
    const auto tokens = regex_tokens(text, sigma, Notation::textbook);
    const auto count = [&](auto... kinds) {
      return static_cast<std::uint64_t>(
          (std::ranges::count(tokens, kinds, &RegexToken::kind) + ...));
    };
    using enum RegexToken::Kind;
    const std::uint64_t leaves = count(symbols, empty_word, empty_set);
    const std::uint64_t width = leaves + count(repeat, complement, reversal);
    // They differ only in their last place, which a comparison comes to last or first.
    const Regex many = parse_regex("(0*)*(0*)*(0*)*(0*)*(0*)*(0*)*", sigma);
    return r.width() == width && r.size() == width + leaves - 1 &&
           r.is_extended() == (count(intersection, complement, reversal) > 0) &&
           (concatenate(many, star(r)) == concatenate(many, star(s))) ==
               (text == to_string(s, sigma)) &&
           (concatenate(star(r), many) == concatenate(star(s), many)) == (r == s);
  };
  EXPECT_TRUE(
      passes(properties::theorem("measures", "size, width and equality go by the text")
                 .for_all("R", properties::extended_regexes(), "S", properties::extended_regexes())
                 .conclude(measures_fit),
             {.random_cases = 60, .exhaustive_limit = 1000}));
}

TEST(Simplify, StopsExactlyAtTheLimitOnSize) {
  const Regex zero = Regex::of(Symbol{0});
  const Regex largest = simple_concat(parse_regex("0^{99999}", bits()), zero);
  EXPECT_THROW(simple_concat(largest, zero), BudgetExceeded);
}

TEST(Simplify, DropsAnAlternativeThatAStarHoldsWhereverItStands) {
  EXPECT_TRUE(passes(properties::theorem("absorb", "R + R* and R* + R both become R*")
                         .for_all("w", properties::words(4))
                         .conclude([](const Word& w) {
                           Regex r = Regex::of(Symbol{0});
                           for (const Symbol a : w)
                             r = concatenate(r, Regex::of(a));
                           return simplify(unite(r, star(r))) == star(r) &&
                                  simplify(unite(star(r), r)) == star(r);
                         })));
}

}  // namespace
}  // namespace nerode::tests
