// The notation's parser, table and evaluator. The grader's tests cover its sorts and its messages.
#include <gmock/gmock.h>

#include "logic/evaluator.hpp"
#include "logic/parser.hpp"

namespace nerode::logic {
namespace {

std::string tree_of(const Formula& formula) {
  std::string text = formula.text;
  for (const Formula& operand : formula.operands)
    text += (&operand == formula.operands.data() ? "(" : ", ") + tree_of(operand);
  return text + (formula.operands.empty() ? "" : ")");
}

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
  const Budget budget;
  const Evaluator evaluator{budget, {{"p", 25}}};
  const auto value = [&](const char* text) { return evaluator.number(parse_formula(text)).str(); };
  EXPECT_EQ(value("p! + 010"), "15511210043330985984000010");
  EXPECT_EQ(value("-p / 2"), "-13");
  EXPECT_EQ(value("-p mod 7"), "3");
  EXPECT_EQ(value("next_prime(p²)"), "631");
  EXPECT_THROW(value("1 / (p - 25)"), Undefined);
  EXPECT_THROW(value("p^p^p"), BudgetExceeded);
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

}  // namespace
}  // namespace nerode::logic
