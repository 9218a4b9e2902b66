#include "proofs/arithmetic.hpp"

#include <algorithm>
#include <array>

#include "answer/labels.hpp"

namespace nerode::grader {
namespace {

using Shape = Expression::Kind;

bool is_call(const Expression& e, std::string_view name) {
  return e.kind == Shape::call && e.text == name;
}
bool is_group(const Expression& e) { return e.kind == Shape::set && e.operands.size() == 1; }
bool is_reversal(const Expression& e) {
  return (e.is("^") && e.operands[1].text == "R") || is_call(e, "reverse");
}

bool is_any(const Expression& e, std::initializer_list<std::string_view> operations) {
  return std::ranges::any_of(operations,
                             [&](std::string_view operation) { return e.is(operation); });
}

bool is_word(const Expression& e, const Strings& words) {
  return is_reversal(e) || (e.kind == Shape::name && std::ranges::count(words, e.text) > 0);
}

void check_arguments(const Expression& e, std::size_t least, std::size_t most) {
  if (e.operands.size() < least || e.operands.size() > most) {
    fail(e.place,
         fmt::format("{} cannot take {}", code(e.text), counted(e.operands.size(), "argument")),
         "give it one");
  }
}

void check_word(const Expression& e, const Names& names) {
  if (is_reversal(e)) {
    check_word(e.operands[0], names);
  } else if (!is_word(e, names.words)) {
    fail(e.place, "a word is needed here",
         names.words.empty() ? "only a language's `where` can speak of words"
                             : "use " + listed_as_code(names.words, "or"));
  }
}

void check_call(const Expression& e, const Names& names) {
  check_arguments(e, 1, e.text == "count" ? 2 : 1);
  if (e.text == "next_prime") {
    check_number(e.operands[0], names);
  } else if (e.text == "len") {
    check_word(e.operands[0], names);
  } else if (e.text == "count" && !names.words.empty()) {
    if (!names.alphabet.find(e.operands[0].text))
      fail(e.operands[0].place, "`count` needs a symbol of " + shown(names.alphabet),
           "write `count(0)`, or `count(0, w)`");
    if (e.operands.size() == 2) check_word(e.operands[1], names);
  } else {
    fail(e.place, code(e.text) + " is not a function that gives a number",
         std::ranges::count(names.numbers, e.text) > 0
             ? "for a product, write `*`"
             : did_you_mean(e.text, {"next_prime", "len", "count"},
                            "the one for exponents is `next_prime(n)`"));
  }
}

/// Miller and Rabin's test. These bases decide every number below 3.3 × 10²⁴, and above that a
/// witness still shows that a number is composite.
bool is_prime(const Integer& n, const Budget& budget) {
  constexpr std::array<unsigned, 13> bases{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41};
  budget.spend(bases.size() * cost_of(n));
  for (const unsigned base : bases) {
    if (n <= base || n % base == 0) return n == base;
  }
  if (n < 43 * 43) return true;
  const std::size_t twos = lsb(n - 1);
  for (const unsigned base : bases) {
    budget.spend(std::uint64_t{4} * msb(n) * cost_of(n) * n.backend().size());
    Integer x = powm(Integer(base), Integer((n - 1) >> twos), n);
    bool passes = x == 1;
    for (std::size_t i = 0; i < twos && !passes; ++i, x = x * x % n)
      passes = x == n - 1;
    if (!passes) return false;
  }
  if (msb(n) >= 81) throw BudgetExceeded("a number is too large for its primality to be decided");
  return true;
}

class Calculator {
 public:
  Calculator(const Bindings& bindings, const Alphabet& alphabet, const Budget& budget)
      : bindings_(bindings), alphabet_(alphabet), budget_(budget) {}

  Integer number(const Expression& e) const {
    budget_.spend(10);
    if (e.kind == Shape::digits) return from_decimal(e.text);
    if (e.kind == Shape::name) return bindings_.numbers.at(e.text);
    if (e.kind == Shape::call) return call(e);
    Integer a = number(e.operands[0]);
    if (is_group(e)) return a;
    if (e.is("neg")) return -a;
    return e.is("!") ? factorial(a) : binary(e, a, number(e.operands[1]));
  }

  bool condition(const Expression& e) const {
    if (e.is("not")) return !condition(e.operands[0]);
    if (e.is("and")) return condition(e.operands[0]) && condition(e.operands[1]);
    if (e.is("or")) return condition(e.operands[0]) || condition(e.operands[1]);
    if (is_call(e, "prime")) return is_prime(number(e.operands[0]), budget_);
    if (is_call(e, "square")) return is_square(number(e.operands[0]));
    if (is_reversal(e.operands[0]) || bindings_.words.contains(e.operands[0].text))
      return (word(e.operands[0]) == word(e.operands[1])) == e.is("=");
    const int order = number(e.operands[0]).compare(number(e.operands[1]));
    if (order == 0) return is_any(e, {"=", "<=", ">="});
    return e.is("!=") || is_any(e, {order < 0 ? "<" : ">", order < 0 ? "<=" : ">="});
  }

 private:
  /// Boost would take a leading 0 for octal.
  Integer from_decimal(const std::string& digits) const {
    budget_.spend(digits.size() * digits.size() / 8);
    const auto small = to_number(digits);
    return small ? Integer(*small) : Integer(digits.substr(digits.find_first_not_of('0')));
  }

  LongWord word(const Expression& e) const {
    LongWord result = is_reversal(e) ? word(e.operands[0]).reversed() : bindings_.words.at(e.text);
    budget_.spend(8 * result.runs().size());
    return result;
  }

  Integer call(const Expression& e) const {
    if (e.text == "len") return word(e.operands[0]).length();
    if (e.text == "count") {
      return word(e.operands.size() == 2 ? e.operands[1]
                                         : Expression{Shape::name, std::string(whole_word_key)})
          .count(alphabet_.find(e.operands[0].text).value());
    }
    Integer n = std::max(Integer(1), number(e.operands[0])) + 1;
    while (!is_prime(n, budget_))
      ++n;
    return n;
  }

  Integer times(const Integer& a, const Integer& b) const {
    budget_.spend(std::uint64_t{a.backend().size()} * b.backend().size());
    return a * b;
  }

  bool is_square(const Integer& n) const {
    if (n < 0) return false;
    // Boost finds a root one bit at a time.
    budget_.spend(std::uint64_t{64} * n.backend().size() * cost_of(n));
    const Integer root = sqrt(n);
    return root * root == n;
  }

  Integer factorial(const Integer& n) const {
    if (n < 0) throw Undefined("the factorial of a negative number");
    if (n > 1'000'000) throw BudgetExceeded("a factorial is too large to work out");
    Integer product = 1;
    for (auto factor = n.convert_to<std::uint64_t>(); factor > 1; --factor) {
      budget_.spend(2 + product.backend().size());
      product *= factor;
    }
    return product;
  }

  Integer power(Integer base, Integer exponent) const {
    if (exponent < 0) throw Undefined("a negative power");
    Integer result = 1;
    while (!exponent.is_zero()) {
      budget_.spend(cost_of(exponent));
      if (bit_test(exponent, 0)) result = times(result, base);
      exponent >>= 1;
      if (!exponent.is_zero()) base = times(base, base);
    }
    return result;
  }

  Integer binary(const Expression& e, const Integer& a, const Integer& b) const {
    if (e.is("+")) return a + b;
    if (e.is("-")) return a - b;
    if (e.is("^")) return power(a, b);
    if (!e.is("/") && !e.is("mod")) return times(a, b);
    if (b.is_zero()) throw Undefined("a division by 0");
    budget_.spend(4 * std::uint64_t{a.backend().size()} * b.backend().size());
    const Integer remainder = ((a % b) + b) % b;
    return e.is("mod") ? remainder : Integer((a - remainder) / b);
  }

  const Bindings& bindings_;
  const Alphabet& alphabet_;
  const Budget& budget_;
};

}  // namespace

void check_number(const Expression& expression, const Names& names) {
  const Expression& e = expression;
  if (e.kind == Shape::digits) return;
  if (e.kind == Shape::name) {
    if (std::ranges::count(names.numbers, e.text) == 0) {
      fail(e.place, code(e.text) + " is not a number that is known here",
           names.numbers.empty() ? "use a numeral" : "use " + listed_as_code(names.numbers, "or"));
    }
  } else if (e.kind == Shape::call) {
    check_call(e, names);
  } else if (is_group(e) ||
             is_any(e, {"+", "-", "*", "side by side", "/", "mod", "^", "!", "neg"})) {
    for (const Expression& operand : e.operands)
      check_number(operand, names);
  } else {
    fail(e.place, "a number is needed here",
         "use `+`, `-`, `*`, `/`, `mod`, `^`, `!` and `next_prime(n)`");
  }
}

void check_condition(const Expression& expression, const Names& names) {
  const Expression& e = expression;
  void (*check)(const Expression&, const Names&) = check_number;
  if (is_any(e, {"and", "or", "not"})) {
    check = check_condition;
  } else if (is_any(e, {"=", "!="}) && is_word(e.operands[0], names.words)) {
    check = check_word;
  } else if (is_call(e, "prime") || is_call(e, "square")) {
    check_arguments(e, 1, 1);
  } else if (!is_any(e, {"=", "!=", "<", "<=", ">", ">="})) {
    fail(e.place, "a condition is needed here",
         "write a comparison such as `i = j`, or `prime(n)` or `square(n)`");
  }
  for (const Expression& operand : e.operands)
    check(operand, names);
}

Integer evaluate_number(const Expression& expression, const Bindings& bindings,
                        const Alphabet& alphabet, const Budget& budget) {
  return Calculator(bindings, alphabet, budget).number(expression);
}

bool evaluate_condition(const Expression& expression, const Bindings& bindings,
                        const Alphabet& alphabet, const Budget& budget) {
  return Calculator(bindings, alphabet, budget).condition(expression);
}

void add_names(const Expression& expression, std::set<std::string>& names) {
  if (expression.kind == Shape::name) names.insert(expression.text);
  for (const Expression& operand : expression.operands)
    add_names(operand, names);
}

void add_constants(const Expression& expression, std::set<Integer>& constants,
                   const Budget& budget) {
  if (is_call(expression, "count")) return;
  for (const Expression& operand : expression.operands)
    add_constants(operand, constants, budget);
  try {
    check_number(expression, {});
    constants.insert(abs(evaluate_number(expression, {}, {}, budget)));
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): it is not a constant.
  } catch (const Undefined&) {   // NOLINT(bugprone-empty-catch): its use will say so.
  }
}

}  // namespace nerode::grader
