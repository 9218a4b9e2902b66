#include "logic/compiler/presburger.hpp"

#include <algorithm>
#include <nerode/engine/simulate.hpp>

namespace nerode::logic::compiler {
namespace {

/// About what one test takes to build and to keep.
constexpr std::uint64_t steps_per_test = 400;
constexpr std::size_t most_cases = 20'000;

[[noreturn]] void refuse_as_nonlinear(std::size_t offset) {
  throw Refusal(offset,
                "this compares a product or a power with a number that has no bound, which needs "
                "unbounded memory",
                "compare it with a constant, or take a remainder");
}

/// A product or a power of constants is a constant. No automaton would come to decide a test of it.
Linear with_constants_worked_out(const Linear& form, std::size_t offset, const Budget& budget) {
  Linear result = form;
  for (const auto& [feature, multiple] : form.multiples) {
    if (!feature.nonlinear) continue;
    std::vector<Linear> arguments = feature.nonlinear->arguments;
    for (Linear& argument : arguments)
      argument = with_constants_worked_out(argument, offset, budget);
    arguments.resize(2);
    if (!std::ranges::all_of(arguments, &Linear::is_constant)) continue;
    try {
      result = result.with(feature, {feature.nonlinear->function->on_numbers(
                                        arguments[0].constant, arguments[1].constant, budget)});
    } catch (const Undefined&) {
      refuse_as_nonlinear(offset);
    }
  }
  return result;
}

/// The condition where `scale` times the number is `value`.
Condition at_value(const Feature& n, const Integer& scale, const Linear& value,
                   const Condition& condition, const Context& context) {
  const VariableTest is_n = [&](Variable v) { return v == n.variable; };
  std::size_t offset = 0;
  Condition rest = rewritten(condition, [&](const Condition& leaf) {
    if (!leaf.test->form.mentions(is_n)) return leaf;
    context.budget.spend(steps_per_test);
    Test test = *leaf.test;
    offset = test.offset;
    if (scale == 1)
      return with_form(test,
                       with_constants_worked_out(test.form.with(n, value), offset, context.budget));
    const Integer multiple = test.form.multiple_of(n);
    test.form.multiples.erase(n);
    if (test.form.mentions(is_n)) refuse_as_nonlinear(offset);
    test.modulus *= scale;
    return with_form(test, (scale * test.form) + (multiple * value));
  });
  return all_of({at_least_zero(value, offset), multiple(scale, value, offset), std::move(rest)});
}

/// Where the test's form is 0, `scale` times the number is this.
Linear root_of(const Test& test, const Feature& n, const Integer& scale) {
  Linear rest = test.form;
  rest.multiples.erase(n);
  return Integer(-scale / test.form.multiple_of(n)) * rest;
}

/// Numbers from `threshold` on are alike if they have one remainder.
struct Likeness {
  Integer threshold;
  Integer period;

  Integer least_like(const Integer& n) const {
    return n < threshold ? n : Integer(threshold + ((n - threshold) % period));
  }
};

/// The places at which a sequence is alike, where each pair of numbers gives the next.
Likeness places_alike(std::pair<Integer, Integer> pair,
                      const std::function<void(std::pair<Integer, Integer>&)>& step,
                      const Likeness& values, const Budget& budget) {
  std::map<std::pair<Integer, Integer>, std::size_t> seen;
  for (;; step(pair)) {
    budget.spend(steps_per_test);
    pair = {values.least_like(pair.first), values.least_like(pair.second)};
    const auto [first, is_new] = seen.try_emplace(pair, seen.size());
    if (!is_new) return {first->second, seen.size() - first->second};
  }
}

/// For arguments that are alike in this way, the results are alike as is wanted.
Likeness arguments_alike(const Nonlinear& term, const Likeness& wanted, std::size_t offset,
                         const Budget& budget) {
  const std::string_view name = term.function->name;
  if (name == "*" || (name == "^" && term.arguments[1].is_constant())) return wanted;
  if (name == "!") return {std::max(wanted.threshold, wanted.period), 1};
  if (name == "fib")
    return places_alike(
        {0, 1}, [](auto& pair) { pair = {pair.second, pair.first + pair.second}; }, wanted, budget);
  if (name != "^" || !term.arguments[0].is_constant()) refuse_as_nonlinear(offset);
  return places_alike(
      {1, 0}, [&](auto& pair) { pair.first *= term.arguments[0].constant; }, wanted, budget);
}

/// Each case of an argument: the least value in it, and the condition for it.
std::vector<std::pair<Integer, Condition>> cases_of(const Linear& argument, const Likeness& alike,
                                                    std::size_t offset) {
  if (!argument.has_only(1) || argument.constant < 0) refuse_as_nonlinear(offset);
  if (argument.is_constant()) return {{argument.constant, Condition::that_is(true)}};
  if (alike.threshold + alike.period > most_cases)
    throw BudgetExceeded("a product or a power has too many cases");
  std::vector<std::pair<Integer, Condition>> cases;
  for (Integer n = 0; n < alike.threshold + alike.period; ++n) {
    const Linear beyond = argument - Linear{n};
    cases.emplace_back(n, n < alike.threshold
                              ? zero(beyond, offset)
                              : all_of({at_least_zero(argument - Linear{alike.threshold}, offset),
                                        multiple(alike.period, beyond, offset)}));
  }
  return cases;
}

}  // namespace

Condition for_some_number(Variable n, const Condition& condition, const Context& context) {
  const Feature number{.variable = n};
  const VariableTest is_n = [&](Variable v) { return v == n; };
  std::vector<const Test*> tests = tests_in(condition);
  std::erase_if(tests, [&](const Test* test) { return !test->form.mentions(is_n); });
  if (tests.empty()) return condition;
  Conditions ways;
  if (condition.kind == Condition::Kind::any) {
    for (const Condition& part : condition.parts)
      ways.push_back(for_some_number(n, part, context));
    return any_of(std::move(ways));
  }
  const auto is_linear = [&](const Test* test) {
    const Linear own = test->form.part_on(is_n);
    return own.multiples.size() == 1 && own.multiples.contains(number);
  };
  // An equation that must hold gives the number at once.
  for (const Condition& part :
       condition.kind == Condition::Kind::all ? condition.parts : Conditions{condition}) {
    if (!part.test || part.test->kind != Test::Kind::zero || !is_linear(part.test.get())) continue;
    const Integer scale = abs(part.test->form.multiple_of(number));
    return at_value(number, scale, root_of(*part.test, number, scale), condition, context);
  }
  // Between the roots the condition repeats, so the least number is at most a period past one.
  Integer scale = 1;
  Integer period = 1;
  for (const Test* test : tests) {
    if (!is_linear(test)) refuse_as_nonlinear(test->offset);
    if (test->kind == Test::Kind::multiple)
      period = lcm(period, test->modulus);
    else
      scale = lcm(scale, Integer(abs(test->form.multiple_of(number))));
  }
  std::vector<Linear> roots(1);
  for (const Test* test : tests) {
    if (test->kind == Test::Kind::multiple) continue;
    Linear root = root_of(*test, number, scale);
    const auto is_it = [&](const Linear& other) {
      return other.constant == root.constant && other.multiples == root.multiples;
    };
    if (std::ranges::none_of(roots, is_it)) roots.push_back(std::move(root));
  }
  for (const Linear& root : roots)
    for (Integer beyond = 0; beyond <= period * scale; ++beyond)
      ways.push_back(at_value(number, scale, root + Linear{beyond}, condition, context));
  return any_of(std::move(ways));
}

Lasso values_on(const Nfa& words, const Feature& feature, const Budget& budget) {
  NfaBuilder counted = NfaBuilder::from(words);
  for (Transition& t : counted.transitions)
    t.symbol = t.symbol != epsilon && (feature.part.empty() || feature.part[0] == t.symbol)
                   ? Symbol{0}
                   : epsilon;
  const Nfa unary = counted.build(words.alphabet());
  Lasso lasso;
  std::map<StateSet, std::size_t> seen;
  for (StateSet states = epsilon_closure(unary, unary.starts(), budget);;
       states = step(unary, states, Symbol{0}, budget)) {
    budget.spend(64 + (4 * states.size()));
    const auto [first, is_new] = seen.try_emplace(states, seen.size());
    lasso.loop = first->second;
    if (!is_new) return lasso;
    lasso.members.push_back(any_accepting(unary, states));
  }
}

Condition is_among(const Linear& form, const Lasso& lasso, std::size_t offset) {
  Conditions early;
  Conditions late;
  for (std::size_t n = 0; n < lasso.members.size(); ++n) {
    if (!lasso.members[n]) continue;
    if (n < lasso.loop)
      early.push_back(zero(form - Linear{n}, offset));
    else
      late.push_back(multiple(lasso.members.size() - lasso.loop, form - Linear{n}, offset));
  }
  early.push_back(
      all_of({at_least_zero(form - Linear{lasso.loop}, offset), any_of(std::move(late))}));
  return any_of(std::move(early));
}

Condition by_cases_on(const Feature& nonlinear, const Test& test, const Context& context) {
  const bool is_modular = test.kind == Test::Kind::multiple;
  if (!is_modular && !test.form.has_only(1) && !test.form.has_only(-1))
    refuse_as_nonlinear(test.offset);
  const Nonlinear& term = *nonlinear.nonlinear;
  const Likeness alike = arguments_alike(
      term, is_modular ? Likeness{0, test.modulus} : Likeness{abs(test.form.constant) + 1, 1},
      test.offset, context.budget);
  const auto seconds =
      cases_of(term.arguments.size() == 2 ? term.arguments[1] : Linear(), alike, test.offset);
  Conditions ways;
  for (const auto& [first, if_first] : cases_of(term.arguments[0], alike, test.offset)) {
    for (const auto& [second, if_second] : seconds) {
      context.budget.spend(steps_per_test);
      const Linear value{term.function->on_numbers(first, second, context.budget)};
      ways.push_back(
          all_of({if_first, if_second, with_form(test, test.form.with(nonlinear, value))}));
    }
  }
  return any_of(std::move(ways));
}

std::optional<Condition> by_cases_on(const Linear& own, const Test& test, const Context& context) {
  const bool is_modular = test.kind == Test::Kind::multiple;
  const int sign = test.form.has_only(1) ? 1 : -1;
  const Likeness alike =
      is_modular ? Likeness{0, test.modulus} : Likeness{abs(test.form.constant) + 1, 1};
  if (!test.form.has_only(sign) || alike.threshold + alike.period > most_cases) return std::nullopt;
  Conditions ways;
  for (auto& [value, if_so] : cases_of(Integer(sign) * own, alike, test.offset)) {
    context.budget.spend(steps_per_test);
    ways.push_back(
        all_of({std::move(if_so), with_form(test, test.form - own + Linear{sign * value})}));
  }
  return any_of(std::move(ways));
}

}  // namespace nerode::logic::compiler
