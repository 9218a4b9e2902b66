// Equations between words, solved by Levi's lemma: of two pieces that start at one place, one
// starts with the other.
#pragma once

#include "logic/compiler/terms.hpp"

namespace nerode::logic::compiler {

struct Equation {
  Term left;
  Term right;
  std::size_t offset = 0;
};

struct Solution {
  std::map<Variable, Term> values;
  /// Terms that must spell a given word. An automaton can test those, so they are not solved.
  std::vector<std::pair<Term, Word>> spelt;

  /// With each variable that has a value replaced by it.
  Term resolved(const Term& term) const;
};

/// Together they are all the solutions. Variables from `first_own` on are given values before the
/// others are. Throws Refusal for an equation with one variable in two places.
std::vector<Solution> solutions_of(const std::vector<Equation>& equations, Solution known,
                                   Variable first_own, Context& context);

[[noreturn]] void refuse_as_copied(std::size_t offset);

}  // namespace nerode::logic::compiler
