// The notation's parser, table and evaluator. The grader's tests cover its sorts and its messages.
#include <gmock/gmock.h>

#include "engine/sets.hpp"
#include "logic/evaluator.hpp"
#include "logic/parser.hpp"
#include "logic/statements.hpp"

namespace nerode::logic {
namespace {

using tests::tree_of;

TEST(Formulas, OperatorsBindAsOnPaper) {
  for (const auto& [text, tree] : {
           std::pair{"a or b and not c = d", "or(a, and(b, not(=(c, d))))"},
           {"a - b - c * d mod e", "-(-(a, b), mod(*(c, d), e))"},
           {"-2p^k!", "minus sign(side by side(2, ^(p, !(k))))"},
           {"i < j ≤ |w|", "and(<(i, j), <=(j, len(w)))"},
           {"∀ q ∈ A: δ₁*(q, a) ∉ A", "for all(q, or(not(in(q, A)), not(in(δ1*(q, a), A))))"},
       })
    EXPECT_EQ(tree_of(parse_formula(text)), tree);
}

TEST(Formulas, EverySpellingInTheTableIsItsFunction) {
  std::size_t spellings = 0;
  for (const Function& function : functions()) {
    for (const std::string_view spelling : function.other_spellings) {
      const std::string text =
          (function.op == Op::opposite ? "" : "a ") + std::string(spelling) + " b";
      EXPECT_EQ(parse_formula(text).function, &function) << text;
      ++spellings;
    }
  }
  EXPECT_GT(spellings, 10U);
}

TEST(Formulas, NumbersAndCountersMeanTheSame) {
  for (const Function& function : functions()) {
    for (int a = -7; a <= 7 && function.on_counters != nullptr; ++a)
      for (const int b : {-3, -1, 1, 2, 5})
        EXPECT_EQ(function.on_numbers(a, b, {}), function.on_counters(a, b)) << function.name;
  }
}

TEST(Formulas, ArithmeticIsExactAndDivisionRoundsDown) {
  const auto value = [](const std::string& text) {
    const Budget budget = Budget::of_steps(50'000'000);
    return Evaluator{budget, {{"p", 25}}}.number(parse_formula(text)).str();
  };
  EXPECT_EQ(value("p! + 010"), "15511210043330985984000010");
  EXPECT_EQ(value("-p / 2"), "-13");
  EXPECT_EQ(value("-p mod 7"), "3");
  EXPECT_EQ(value("next_prime(p²)"), "631");
  for (const char* text : {"1 / (p - 25)", "2^(24 - p)", "fib(24 - p)", "(24 - p)!"})
    EXPECT_THROW(value(text), Undefined) << text;
  for (const char* text : {"p^p^p", "(2^64)!", "next_prime(2^81)"})
    EXPECT_THROW(value(text), BudgetExceeded) << text;
  EXPECT_EQ(value("next_prime(2^80) - 2^80"), "13");
  // Each is composite, and passes Miller and Rabin's test for the first 4, 8 or 12 bases.
  for (const char* text : {"3215031751", "341550071728321", "318665857834031151167461"})
    EXPECT_EQ(value("prime(" + std::string(text) + ")"), "0") << text;
}

TEST(Formulas, AWordIsAFormulaToo) {
  const Alphabet bits = Alphabet::of("01");
  const Budget budget;
  const Evaluator evaluator{budget, {{"p", 2}}, {{"w", LongWord(bits.read("001").value())}}};
  const auto word = [&](const char* text) {
    return evaluator.word(parse_word(text, bits, {"w"})).text(bits, 20);
  };
  EXPECT_EQ(word("0^p1^(p+1)"), "00111");
  EXPECT_EQ(word("(w 1ᵖ⁻¹)^R ε w^p"), "1100001001");
  EXPECT_EQ(word("0^{p^70} 1"), "0^{1180591620717411303424} 1");
  EXPECT_THROW(word("0^(1-p)"), Undefined);
}

TEST(Formulas, AnErrorHasItsOffset) {
  const auto offset_of = [](const std::function<void()>& parse) {
    try {
      parse();
    } catch (const Error& error) {
      return error.offset;
    }
    return std::string::npos;
  };
  EXPECT_EQ(offset_of([] { parse_formula("if a + (b", 2); }), 7U);
  EXPECT_EQ(offset_of([] { parse_word("0 1^(p +)", Alphabet::of("01"), {}); }), 8U);
  EXPECT_EQ(offset_of([] { parse_word("0 2", Alphabet::of("01"), {}); }), 2U);
  EXPECT_EQ(offset_of([] { parse_formula(std::string(200, '(')); }), 101U);
}

TEST(Formulas, FunctionsOnNumbersMeetTheirDefinitions) {
  const auto value = [](const char* name, int n) {
    return function_named(name, true)->on_numbers(n, 0, {});
  };
  const auto is_prime = [](int n) {
    for (int d = 2; d * d <= n; ++d)
      if (n % d == 0) return false;
    return n >= 2;
  };
  for (int n = -3, root = 0; n < 6000; ++n) {
    root += root * root < n ? 1 : 0;
    ASSERT_EQ(value("prime", n), is_prime(n) ? 1 : 0) << n;
    ASSERT_EQ(value("square", n), root * root == n ? 1 : 0) << n;
    ASSERT_EQ(value("next_prime", n), is_prime(n + 1) ? n + 1 : value("next_prime", n + 1)) << n;
  }
  for (int n = 2; n < 200; ++n)
    ASSERT_EQ(value("fib", n), value("fib", n - 1) + value("fib", n - 2)) << n;
}

/// Nothing if the answer rests on a search that was cut short.
std::optional<bool> has_zeros(const std::string& text, std::size_t count) {
  const Formula set = tests::set_of(text);
  const World world = world_of(set, {tests::bits()}, false);
  const Budget budget;
  Evaluator values{.budget = budget, .world = &world};
  const bool is_in = values.is_in(LongWord(Word(count, Symbol{0})), set);
  return values.is_exact ? std::optional(is_in) : std::nullopt;
}

TEST(Formulas, AnExponentIsSolvedForAsTryingEachValueWould) {
  const Budget budget;
  for (const auto& [term, must_be_exact] : {std::pair{"3*n + 1", true},
                                            {"n*n", true},
                                            {"n / 2 + (5 - 3)", true},
                                            {"2*n - 3", true},
                                            {"9 - n", false},
                                            {"2*(5 - n)", false},
                                            {"2*(-n + 5)", false},
                                            {"n / (0 - 2) + 5", false},
                                            {"abs(n - 4)", false}}) {
    std::set<Integer> values;
    for (int n = 0; n < 500; ++n)
      values.insert(Evaluator{budget, {{"n", n}}}.number(parse_formula(term)));
    for (std::size_t count = 0; count < 240; ++count) {
      const auto found = has_zeros(std::string("{ 0^(") + term + ") }", count);
      ASSERT_TRUE(found ? found == values.contains(count) : !must_be_exact) << term << " " << count;
    }
  }
}

TEST(Formulas, ABoundOnAHiddenNameMakesItsSearchExact) {
  for (const char* bound :
       {"len(x) = len(w)", "len(x 0) <= len(w)", "len(x^R) < len(w)", "len(w) >= len(x) * len(x)"})
    EXPECT_EQ(has_zeros(std::string("{ w : for some x: ") + bound + " and count(1, x) > 3 }", 3),
              false)
        << bound;
  EXPECT_EQ(has_zeros("{ w : for some i, j: i * j <= len(w) and j = 0 and i > 5 }", 3), true);
}

TEST(Formulas, ANumberIsSpeltOutUpToFortyDigits) {
  const Integer large = Integer(1) << 130;
  EXPECT_EQ(number_text(large - 1), Integer(large - 1).str());
  EXPECT_EQ(number_text(large), "a number of about 40 digits");
}

TEST(Formulas, NoWordIsInANegativePower) {
  for (std::size_t length = 0; length < 5; ++length)
    EXPECT_EQ(has_zeros("{ w : w in (0*)^(len(w) - 2) }", length), length > 2) << length;
}

TEST(Formulas, TheOpenNamesOfAStatementComeInTheOrderOfItsText) {
  for (const char* text :
       {"x y in A", "x ends_with y and A = A", "x starts_with y implies finite(A)"}) {
    const Formula statement = parse_statement(text, {tests::bits()});
    std::string names;
    for (const Formula* name : open_names(statement, {tests::bits()}))
      names += name->text;
    EXPECT_EQ(names, "xyA") << text;
  }
}

TEST(Formulas, OnlyADigitFromOneToNineNumbersALanguage) {
  const std::string_view text = "L0 + L* = L1 + L9 + L2";
  const auto names = [](std::string_view part) {
    return names_in(parse_statement(part, {tests::bits()}));
  };
  EXPECT_THAT(names(text), testing::ElementsAre("L", "L1", "L2", "L9"));
  EXPECT_THAT(names(text.substr(0, text.size() - 1)), testing::ElementsAre("L", "L1", "L9"))
      << "what follows the text is not read";
}

TEST(Formulas, APrimeAfterABracketIsNotAdvisedAsAQuote) {
  const auto help = [](const char* text) {
    try {
      parse_formula(text);
    } catch (const Error& error) {
      return error.help;
    }
    return std::string();
  };
  EXPECT_THAT(help("δ(q, a)'"), testing::HasSubstr("use a tag"));
  EXPECT_THAT(help("δ(q, 'a)"), testing::HasSubstr("write a symbol"));
}

}  // namespace
}  // namespace nerode::logic
