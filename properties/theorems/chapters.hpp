// The catalogue's chapters, one file each, and the few helpers that they share.
#pragma once

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/morphism.hpp>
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
Chapter transducer_theorems();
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

/// The i-th symbol maps to the i-th word, and the symbols that are left over to themselves.
inline Homomorphism mapping(std::vector<Word> images, const Alphabet& sigma) {
  for (std::size_t a = images.size(); a < sigma.size(); ++a)
    images.push_back({to_symbol(a)});
  images.resize(sigma.size());
  return {sigma, sigma, images};
}

/// The first check that fails, over any range.
template <typename Range, typename Function>
Check for_each(const Range& range, const Function& check) {
  for (const auto& item : range)
    if (Check result = check(item); !result.holds) return result;
  return true;
}

/// The statement is text, so what is printed is what is checked.
inline Theorem law(std::string name, std::string statement,
                   Expectation expect = Expectation::holds) {
  return theorem_from({std::move(name), std::move(statement), expect});
}

}  // namespace nerode::properties
