// Removing "for some word" from a condition, one word at a time.
#pragma once

#include "logic/compiler/condition.hpp"

namespace nerode::logic::compiler {

/// A word that is made of variables which are to go. Each of them stands in it once.
struct Strand {
  Term head;
  /// Set if the word is the value of a variable that stays.
  std::optional<Variable> owner;
  /// Set if the word must be a subsequence of this term, or this term one of the word.
  std::optional<Term> linked;
  bool is_the_shorter = false;
};

/// The condition on the variables that stay. The strands that have an owner come last. Throws
/// Refusal.
Condition eliminated(const Condition& condition, const std::vector<Strand>& strands,
                     Context& context);

/// The language of the one variable that the condition is on.
Nfa language_of(Variable variable, const Condition& condition, Context& context);

}  // namespace nerode::logic::compiler
