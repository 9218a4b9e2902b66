// Each other way to write a set, a term or a regex means what the plain way does.
#include "engine/sets.hpp"
#include "logic/parser.hpp"

namespace nerode::tests {
namespace {

/// The plain way comes first.
using Synonyms = std::vector<Texts>;

void expect_one_language(const Synonyms& rows, const Alphabet& alphabet = bits(),
                         Notation notation = Notation::textbook) {
  const logic::Given given{alphabet, {{"L", from_words({{Symbol{0}, Symbol{1}}}, alphabet)}}};
  const auto language = [&](Text text) {
    const logic::Formula set = logic::parse_language(text, {alphabet, notation, {"L"}});
    const Nfa nfa = logic::compile(set, given, Budget::of_steps(50'000'000));
    logic::check_on_short_words(nfa, set, given, 200'000);
    return nfa;
  };
  for (const Texts& row : rows)
    for (Text text : std::span(row).subspan(1)) {
      try {
        const properties::Check same = properties::same_language(language(text), language(row[0]));
        EXPECT_TRUE(same.holds) << text << ": " << same.why_not;
      } catch (const std::exception& error) {
        ADD_FAILURE() << text << ": " << error.what();
      }
    }
}

TEST(Spellings, OfOperationsOnLanguages) {
  expect_one_language({
      {"0 + 11", "0 | 11", "0 ∪ 11", "0 U 11", R"(0 \cup 11)", "{0, 11}", "union(0, 11)",
       "{ w : w in (0 | 11) }", "(0 | 11)"},
      {"0* - 00", R"(0* \ 00)", R"(0*\{00})", R"(0* \setminus 00)", "0* ∖ 00", "difference(0*, 00)",
       "0* ∩ ~(00)", "0* & ¬(00)", R"(0* \cap \overline{00})"},
      {"0*", "0*1 / 1", "right_quotient(0*1, 1)", "left_quotient(10*, 1)", "{ 0^n }", "{ 0^n, ε }",
       "0^*", "0^{*}", "star(0)", "flip(1*)", "prefix(0*)", "~~(0*)"},
      {"00*", "0^+", "0⁺", "0·0*", R"(0 \circ 0^\ast)", "0* - ε", "0* - e", R"(0* - \varepsilon)",
       "{ 0^(n+1) }", "{ 0ⁿ⁺¹ }", "{ 0 0^n }"},
      {"~L", "L^c", "L^{C}", "Lᶜ", R"(\bar{L})", "complement(L)", "Σ* - L"},
      {"10", "L^R", "Lᴿ", "reverse(L)", "(01)^R", "{ x^r : x in L }", "cycle(L) - L"},
      {"Σ", "[01]", "[0-1]", "[^0] + 0", R"(\Sigma)", "Sigma", "{ w : |w| = 1 }", "{ e : e in Σ }",
       "{ e : |e| = 1 }", "{ w : w = e for some e in Σ }"},
      {"∅", "{}", R"(\emptyset)", "Σ - Σ", "avoid(L, 1)"},
      {"01", "avoid(L + 110, 11)", "A = L", "L.", "$L$", R"(\text{0}\mathtt{1})", "'01'"},
      {"0*1*", "{ 0^i 1^j }", "{ 0^c 1^d : c >= 0 }", "{0^i} {1^j}", "{ 0^{n_1} 1^{n_2} }",
       "{ 0^n_{12} 1^n_{13} }", "{ 0^n₁ 1^n₂ }", "{ 0^n 1^n' }", "{ 0^i 1^j : i, j in ℕ }",
       "{ 0^i 1^j : i in N and j ∈ N }"},
      {"{ x 0 y : x = 1 and y = 11 }", "1011", "{ x_1 0 x_2 : x_1 = 1, x_2 = 11 }",
       "{ x 0 x' : x = 1, x' = 11 }"},
      {"0 + 000", "{ 0^n : n in {1, 3} }", "{ 0^n : n < 4 and n not in {0, 2} }"},
      {"0^4 0*", "{ 0ⁿ⁺¹⁺¹⁺¹⁺¹ }", R"({ \text{0}^n : n > 3 })",
       "{ 0^n : 0 < 1 < 2 <= 2 <= 2 < 3 < n }", "{ 0^n : n > 0 + 0 + (1 + 1 + (5 mod 4)) }"},
      {"(00)*", "{ 0^c : even(c) }", "{ 0^{2n} }", "{ 0^(2·n) }", "{ 0^(n+n) }"},
  });
  expect_one_language({{"b + c + d + g", "[b-g]", "[^ah]", "[bcdg]"}}, Alphabet::of("abcdgh"));
  expect_one_language({{"Σ* hh Σ*", "{ w : for some x run_of w: len(x) > 1 and x starts_with h }"}},
                      Alphabet::of("abcdefgh"));
  expect_one_language({{"00* Σ", "(0+ .)"}}, bits(), Notation::posix);
}

TEST(Spellings, OfConditionsAndNumbers) {
  const auto of_words = [](Synonyms rows) {
    for (Texts& row : rows)
      for (std::string& condition : row)
        condition = std::string("{ w : ").append(condition).append(" }");
    return rows;
  };
  expect_one_language(of_words({
      {"len(w) = 2", "|w| = 2", "length(w) == 2", R"(\lvert w \rvert = 2)", R"(\len(w) = 2)",
       "2|w| = 4", "2 len(w) = 4", "-len(w) = -2", "0 - -len(w) = 2", "len(w) = 2!",
       "len(w) = 3!! - 718", "len(w) = 2^2^0", "len(w) in {2}", "1 < len(w) < 3",
       "|len(w) - 2| = 0", "len(w) = 002", "len(w) = states(0*)", "2(len(w)) = 4"},
      {"count(0, w) = 1", "count(0) = 1", "#0(w) = 1", "#_0(w) = 1", "#_{0}(w) = 1", "#(0, w) = 1",
       "|w|_0 = 1", "|w|_{0} = 1", "2#0(w) = 2"},
      {"len(w) mod 3 = 1", "|w| = 1 mod 3", "|w| ≡ 1 mod 3", "|w| = 1 (mod 3)", "|w| ≡ 4 (mod 3)",
       R"(|w| \equiv 1 \pmod 3)", "|w| % 3 = 1", "not |w| ≢ 1 (mod 3)", "|w| = (2 + 2) mod 3",
       "|w| = 3k + 1 for some k"},
      {"len(w) = 3", "len(w) = 3 and (len(w) = (3))", "len(w) = (7 mod 4)", "|w| = 1 + (5 mod 3)"},
      {"even(len(w))", "gcd(2, |w|) = 2", "gcd(|w|, 2) = 2", "|w| is even", "|w| is not odd",
       "not odd(|w|)", "¬ odd(|w|)"},
      {"len(w) != 1 and len(w) != 3", "|w| not in {1, 3}", "|w| ∉ {1, 3}", "|w| ≠ 1, |w| <> 3",
       "|w| != 1 but |w| != 3"},
      {"w contains 01", "01 substring_of w", R"(01 substring\_of w)", "w contains L",
       "there is x such that x in L and w contains x", "∃ x ∈ L: w contains x",
       "not w does not contain 01"},
      {"w starts_with 0 implies w ends_with 1", "if w starts with 0 then w ends with 1",
       "w begins with 0 ⇒ w ends in 1", "if w starts_with 0, then w ends_with 1"},
      {"w in 0* iff w in 1*", "w ∈ 0* if and only if w ∈ 1*", "w in 0* <=> w in 1*"},
      {"for all x prefix_of w: x != 01", "for no x prefix_of w: x = 01", "∀ x prefix_of w. x ≠ 01",
       "∄ x: x prefix_of w and x = 01", "for every x: x prefix_of w implies x not in L"},
      {"w in L", "|w| < 4 and {w} subset L", "|w| < 4 and L ⊇ {w}",
       "|w| < 4 and {w} ⊊ L + 0 and w != 0", "|w| < 4 and not {w} ⊈ L", "w is in L"},
  }));
}

TEST(Spellings, OfSymbolsThatAreSignsOrHaveLongNames) {
  expect_one_language({{"'#' '$'*", "# $*", R"(\# \$*)"}}, Alphabet::of("#$"));
  expect_one_language({{"'(a)' '-1'*", "(a) -1*"}}, Alphabet({"(a)", "-1"}));
  expect_one_language({{"{ w : w in (0+#)* 1 #* }", "{ w : odd(value(w)) and count(1, w) = 1 }"}},
                      Alphabet::of("01#"));
  EXPECT_EQ(logic::digit_of("12", 16), 12);
  for (const char* symbol : {"#", "a1", "1a", "100", "001", "36"})
    EXPECT_EQ(logic::digit_of(symbol, 36), std::nullopt) << symbol;
}

TEST(Spellings, OfTerms) {
  for (const Texts& row :
       Synonyms{{"not (a in B)", "a not in B", "a ∉ B", "¬(a ∈ B)"},
                {"δ1*(q, a)", "δ₁*(q, a)", "δ1^*(q, a)"},
                {"(((((((p)!)!)!)!)!)!)!", "p!!!!!!!"},
                {"f((2p), (2(p)))", "f(2p, 2(p))"},
                {"p^2", "p²", "p**2"},
                {"A ∪ B ∩ C", "A cup (B cap C)", R"(A \cup B \cap C)", "A union B intersect C"},
                {"for some q: q in A and q = r", "∃ q ∈ A: q = r", "exists q in A: q = r"}})
    for (Text text : std::span(row).subspan(1))
      EXPECT_EQ(tree_of(logic::parse_formula(text)), tree_of(logic::parse_formula(row[0]))) << text;
  // With a space, they are two things side by side and not a product.
  EXPECT_NE(tree_of(logic::parse_formula("f(2 p)")), tree_of(logic::parse_formula("f(2p)")));
  EXPECT_THROW(logic::parse_formula("a not b"), logic::Error);
  EXPECT_THROW(logic::parse_formula("a not"), logic::Error);
}

TEST(Spellings, OfWordsWithExponents) {
  const Budget budget;
  const logic::Evaluator evaluator{budget, {{"p", 3}}};
  const auto word = [&](Text text) { return evaluator.word(logic::parse_word(text, bits(), {})); };
  for (const Texts& row :
       Synonyms{{"000111", "0^p1^p", "0^p·1^p", "0^p · 1^p", "0ᵖ1³", "0^{p} (1)^(p)", "'0'^3 ε 1^3",
                 "(1^p 0^p)^R"},
                {"0^{12} 1", "0^12 1", "0^(2p!) 1", "0¹² 1", "0^max(12, p) 1", "0^p! 0^3! 1"}})
    for (Text text : std::span(row).subspan(1))
      EXPECT_TRUE(word(text) == word(row[0])) << text;
  for (const char* text : {"0^21^3", "0^", "'(0)"})
    EXPECT_THROW(word(text), logic::Error) << text;
  EXPECT_TRUE(passes(properties::theorem("long-words", "a word with powers can be read back")
                         .over(bits())
                         .for_all("w", properties::words(24))
                         .conclude([&](const Word& w) {
                           return word(logic::LongWord(w).text(bits(), 0)) == logic::LongWord(w);
                         })));
}

TEST(Spellings, OfClassesAndCountsInARegex) {
  const Alphabet symbols = Alphabet::of("01a_#-+@");
  for (const Texts& row :
       Synonyms{{"0|1", R"(\d)", R"([\d])", "[0-1]", "[ 0 1 ]", "[0- 1]", "[0,1]"},
                {"0|1|a|_", R"(\w)", R"([\w])", R"([a\d_])"},
                {R"(a|_|#|-|\+|@)", R"(\D)", "[^01]", R"([^\d])"},
                {R"(#|-|\+|@)", R"(\W)", "[@#+-]"},
                {"00|000", "0{2,3}", "0{ 2 , 3 }", "0^2 0?", "0^{ 2 }0?", "0 ^ (2) 0?"},
                {"000*", "0{2,}", "0{ 2 , }", "00^+", "00^{ + }"},
                {"0?0?0?0?0?0?0?0?0?", "0{0,9}", "ε|0{1,9}"},
                {"ε|0", "0{,1}", "0{0 ,1 }"}})
    for (Text text : std::span(row).subspan(1))
      EXPECT_TRUE(properties::same_language(nfa_of(text, symbols, Notation::posix),
                                            nfa_of(row[0], symbols, Notation::posix))
                      .holds)
          << text;
  EXPECT_THAT(symbols_used(R"(\d)", Notation::posix), testing::SizeIs(10));
  EXPECT_THAT(symbols_used("[#*]", Notation::textbook), ElementsAre("#", "*"));
  for (const char* text : {"[a*]", "[a + b]", "\\nothing"})
    EXPECT_THROW(symbols_used(text, Notation::textbook), RegexError) << text;
  EXPECT_THAT(words_in(nfa_of("[a,]", Alphabet::of("a,"))), ElementsAre("a", ","));
  EXPECT_TRUE(is_language(nfa_of("0 . 1 · (0) . ~1"), "010(~1)"));
}

}  // namespace
}  // namespace nerode::tests
