// Conditions on numbers: removing "for some n", and parting what is said of one word from the rest.
#pragma once

#include "logic/compiler/condition.hpp"

namespace nerode::logic::compiler {

/// "For some natural number in the variable's place", by Cooper's method. Throws Refusal if the
/// variable stands in a product or a power.
Condition for_some_number(Variable n, const Condition& condition, const Context& context);

/// A set of natural numbers that repeats from some point on.
struct Lasso {
  std::vector<bool> members;
  /// After the last entry it goes on as from this one.
  std::size_t loop = 0;

  bool operator<(const Lasso& other) const {
    return std::tie(members, loop) < std::tie(other.members, other.loop);
  }
};

/// The values that an additive feature takes on the NFA's words.
Lasso values_on(const Nfa& words, const Feature& feature, const Budget& budget);
Condition is_among(const Linear& form, const Lasso& lasso, std::size_t offset);

/// The same test, by cases on the arguments of one of its nonlinear features. Throws Refusal.
Condition by_cases_on(const Feature& nonlinear, const Test& test, const Context& context);

/// The same test, by cases on `own`, which is a part of its form. Nothing if there is no end to
/// them.
std::optional<Condition> by_cases_on(const Linear& own, const Test& test, const Context& context);

}  // namespace nerode::logic::compiler
