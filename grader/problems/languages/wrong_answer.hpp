// All that is said of a wrong language beyond its counterexamples: credit, hints and a repair.
#pragma once

#include "problems/languages/credit.hpp"
#include "problems/references/reference.hpp"

namespace nerode::grader {

struct TypedRegex {
  RegexParts parts;
  Notation notation;
};

struct WrongAnswer {
  const NamedNfa& machine;
  /// Set if the student wrote a DFA for a DFA problem.
  const std::optional<Dfa>& dfa;
  /// Set if the student wrote a regex.
  const std::optional<TypedRegex>& regex;
  const Comparison& comparison;
  /// If it is not, no edit would repair it.
  bool is_right_kind = true;
  /// The machine is then one that the student has not seen, so no repair is shown on it.
  bool is_grammar = false;
};

/// Each part has a share of `steps` to itself, so that running out in one does not change another.

void assess(Judgement& judgement, const WrongAnswer& answer, const Reference& reference,
            CreditRule rule, std::uint64_t steps);

}  // namespace nerode::grader
