// The catalogue's chapters, one file each, and the few helpers that they share.
#pragma once

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/patterns.hpp>
#include <nerode/engine/simulate.hpp>
#include <nerode/engine/subsets.hpp>
#include <nerode/engine/thompson.hpp>
#include <nerode/properties/theorem.hpp>

namespace nerode::properties {

namespace def = definitions;

using Chapter = std::vector<Theorem>;

Chapter product_theorems();
Chapter nondeterminism_theorems();
Chapter regex_theorems();
Chapter algebra_theorems();
Chapter elimination_theorems();
Chapter reversal_theorems();
Chapter closure_theorems();
Chapter pattern_theorems();
Chapter minimality_theorems();
Chapter decision_theorems();
Chapter pumping_theorems();
Chapter fallacies();

inline Alphabet bits() { return Alphabet::of("01"); }

inline StateSet accepting_states(const Nfa& nfa) {
  StateSet states;
  for (const State q : nfa.states())
    if (nfa.is_accepting(q)) states.push_back(q);
  return states;
}

/// The first check that fails, over any range.
template <typename Range, typename Function>
Check for_each(const Range& range, const Function& check) {
  for (const auto& item : range)
    if (Check result = check(item); !result.holds) return result;
  return true;
}

/// Concludes that the statement holds, where the statement is an equation between regexes over
/// the variables R, S and T. It is parsed, so what is printed is what is checked.
Theorem by_equation(Proof<> opening, std::string_view equation);

}  // namespace nerode::properties
