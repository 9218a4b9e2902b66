// Generated conditions on numbers, each with its meaning as a plain function. The compiler and the
// evaluator are both held to that, on words that are far longer than those of the compiler's own
// check.
#include <random>

#include "engine/sets.hpp"

namespace nerode::tests {
namespace {

/// The values of i and j, and then of the names that quantifiers bind.
using Values = std::vector<long>;

template <typename Result>
struct Said {
  std::string text;
  std::function<Result(const Values&)> meaning;
};
using Number = Said<long>;
using Condition = Said<bool>;

constexpr std::string_view number_names = "ijkmn";

long modulo(long a, long b) { return ((a % b) + b) % b; }

/// The term of a sequence, modulo `modulus`. `step` takes a term, the one before it, and its index.
long term_modulo(long n, long modulus, std::pair<long, long> first_and_before,
                 const std::function<long(long, long, long)>& step) {
  auto [now, before] = first_and_before;
  for (long index = 0; index < n; ++index)
    before = std::exchange(now, step(now, before, index) % modulus);
  return now % modulus;
}

class ArithmeticWriter {
 public:
  explicit ArithmeticWriter(std::uint32_t seed) : random_(seed) {}

  Condition condition(std::size_t names, int depth) {
    const long kind = depth == 0 ? 0 : between(0, 6);
    if (kind < 2) return comparison(names);
    if (kind > 4 && names < number_names.size()) return quantified(names, depth);
    const Condition a = condition(names, depth - 1);
    const Condition b = condition(names, depth - 1);
    const auto join = [&](Text sign, auto apply) { return binary(a, sign, b, apply); };
    switch (between(0, 3)) {
      case 0:
        return join(" and ", std::logical_and());
      case 1:
        return join(" or ", std::logical_or());
      case 2:
        return join(" implies ", std::less_equal());
      default:
        return join(" iff not ", std::not_equal_to());
    }
  }

 private:
  long between(long least, long most) {
    return least + static_cast<long>(random_() % static_cast<std::size_t>(most - least + 1));
  }

  template <typename Operand, typename Apply>
  static auto binary(const Said<Operand>& a, Text sign, const Said<Operand>& b, Apply apply)
      -> Said<decltype(apply(Operand(), Operand()))> {
    return {"((" + a.text + ")" + sign + "(" + b.text + "))",
            [=](const Values& v) { return apply(a.meaning(v), b.meaning(v)); }};
  }

  static Number called(Text function, const Number& a, const Number& b, long (*apply)(long, long)) {
    Number whole = binary(a, ", ", b, apply);
    whole.text.insert(0, function);
    return whole;
  }

  Number constant(long least, long most) {
    const long value = between(least, most);
    return {std::to_string(value), [=](const Values&) { return value; }};
  }

  Number name(std::size_t names) {
    // The newest name is the likeliest, so that few quantifiers are idle.
    const std::size_t index = std::min<std::size_t>(random_() % (names + 1), names - 1);
    return {std::string(1, number_names[index]), [=](const Values& v) { return v[index]; }};
  }

  /// A number that grows fast, which an automaton can follow only by its remainder.
  Number remainder_of_sequence(std::size_t names) {
    const Number n = name(names);
    const long m = between(2, 9);
    const long base = between(0, 4);
    const auto sequence = [&](Text text, std::pair<long, long> start, auto step) {
      return Number{"(" + text + " mod " + std::to_string(m) + ")",
                    [=](const Values& v) { return term_modulo(n.meaning(v), m, start, step); }};
    };
    switch (between(0, 2)) {
      case 0:
        return sequence(n.text + "!", {1, 0}, [](long a, long, long i) { return a * (i + 1); });
      case 1:
        return sequence("fib(" + n.text + ")", {0, 1}, [](long a, long b, long) { return a + b; });
      default:
        return sequence(std::to_string(base) + "^" + n.text, {1, 0},
                        [=](long a, long, long) { return a * base; });
    }
  }

  Number number(std::size_t names, int depth) {
    if (depth == 0) return between(0, 3) == 0 ? constant(0, 12) : name(names);
    Number a = number(names, depth - 1);
    switch (between(0, 11)) {
      case 0:
        return binary(a, " + ", number(names, depth - 1), std::plus());
      case 1:
        return binary(a, " - ", number(names, depth - 1), std::minus());
      case 2:
        return binary(a, " * ", constant(-2, 3), std::multiplies());
      case 3:
        return binary(a, " * ", name(names), std::multiplies());
      case 4:
        return binary(a, " mod ", constant(2, 7), modulo);
      case 5:
        return binary(a, " / ", constant(2, 3),
                      [](long x, long y) { return (x - modulo(x, y)) / y; });
      case 6:
        return called("min", a, number(names, 0), [](long x, long y) { return std::min(x, y); });
      case 7:
        return called("max", a, number(names, 0), [](long x, long y) { return std::max(x, y); });
      case 8:
        return called("gcd", a, constant(1, 6), [](long x, long y) { return std::gcd(x, y); });
      case 9:
        return {"abs(5 - " + a.text + ")",
                [=](const Values& v) { return std::abs(5 - a.meaning(v)); }};
      case 10:
        return remainder_of_sequence(names);
      default:
        return a;
    }
  }

  Condition comparison(std::size_t names) {
    // Compilers work out arguments in different orders, so no call has two random ones.
    const Number more = constant(0, 1);
    const Number a =
        binary(number(names, static_cast<int>(between(0, 2))), " + ", more, std::plus());
    const Number b = between(0, 1) == 0 ? constant(0, 12) : number(names, 1);
    switch (between(0, 5)) {
      case 0:
        return binary(a, " < ", b, std::less());
      case 1:
        return binary(a, " >= ", b, std::greater_equal());
      case 2:
        return binary(a, " > ", b, std::greater());
      case 3:
        return binary(a, " != ", b, std::not_equal_to());
      default:
        return binary(a, " = ", b, std::equal_to());
    }
  }

  /// The name has a bound, so that its meaning is a loop.
  Condition quantified(std::size_t names, int depth) {
    const std::string own(1, number_names[names]);
    const Number bound = between(0, 1) == 0 ? constant(0, 8) : name(names);
    const bool is_for_all = between(0, 1) == 0;
    const Condition body = condition(names + 1, depth - 1);
    return {(is_for_all ? "for all " : "for some ") + own + ": " + own + " + 1 <= " + bound.text +
                (is_for_all ? " implies (" : " and (") + body.text + ")",
            [=](Values v) {
              const long end = bound.meaning(v);
              for (v.push_back(0); v.back() < end; ++v.back())
                if (body.meaning(v) != is_for_all) return !is_for_all;
              return is_for_all;
            }};
  }

  std::mt19937 random_;
};

Word zeros_and_ones(const Values& counts) {
  Word word(counts[0], Symbol{0});
  word.resize(counts[0] + (counts.size() > 1 ? counts[1] : 0), Symbol{1});
  return word;
}

std::vector<Values> values_to_try(std::size_t names) {
  std::vector<Values> all;
  for (long i = 0; i < (names == 1 ? 40 : 12); ++i)
    for (long j = 0; j < (names == 1 ? 1 : 12); ++j)
      all.push_back(names == 1 ? Values{i} : Values{i, j});
  return all;
}

/// Gives each of the seeds' sets, which are over one name or two by turns, and its meaning.
void for_each_set(std::uint32_t seeds,
                  const std::function<void(const logic::Formula&, const Values&, bool)>& visit,
                  const std::function<bool(const logic::Formula&)>& begin) {
  for (std::uint32_t seed = 0; seed < seeds; ++seed) {
    const std::size_t names = 1 + (seed % 2);
    const Condition condition = ArithmeticWriter(seed).condition(names, 2);
    const std::string text = (names == 1 ? "{ 0^i : " : "{ 0^i 1^j : ") + condition.text + " }";
    SCOPED_TRACE(text);
    const logic::Formula set = set_of(text);
    if (!begin(set)) continue;
    for (const Values& values : values_to_try(names))
      visit(set, values, condition.meaning(values));
  }
}

TEST(Arithmetic, IsCompiledToWhatItMeans) {
  std::optional<Nfa> nfa;
  std::size_t built = 0;
  const auto build = [&](const logic::Formula& set) {
    try {
      nfa = logic::compile(set, {bits()}, Budget::of_steps(1'500'000));
    } catch (const logic::Refusal&) {
      return false;
    } catch (const BudgetExceeded&) {
      return false;
    }
    return ++built > 0;
  };
  for_each_set(
      500,
      [&](const logic::Formula&, const Values& values, bool holds) {
        ASSERT_EQ(accepts(nfa.value(), zeros_and_ones(values)), holds)
            << testing::PrintToString(values);
      },
      build);
  // To refuse is never wrong, so only this floor notices a compiler that refuses more.
  EXPECT_GE(built, 432);
}

TEST(Arithmetic, DoesNotTakeAProductOrAPowerOfNegativeNumbersForPositive) {
  for (Text term : Texts{"i * (-2) * i", "i * (i - 2)", "(i - 2)^3", "(i * (i - 2)) * i"})
    EXPECT_THROW(logic::compile(set_of("{ 0^i : " + term + " < 0 }"), {bits()}, {}), logic::Refusal)
        << term;
}

TEST(Arithmetic, IsEvaluatedToWhatItMeans) {
  const logic::World world{bits(), [](const logic::Formula&) { return nullptr; }};
  for_each_set(
      100,
      [&](const logic::Formula& set, const Values& values, bool holds) {
        const Budget budget;
        logic::Evaluator evaluator{.budget = budget, .world = &world};
        ASSERT_EQ(evaluator.is_in(logic::LongWord(zeros_and_ones(values)), set), holds)
            << testing::PrintToString(values);
        ASSERT_TRUE(evaluator.is_exact) << "each name has a bound";
      },
      [](const logic::Formula&) { return true; });
}

}  // namespace
}  // namespace nerode::tests
