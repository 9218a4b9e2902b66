// Worked answers for a language, in each of the forms that a problem may ask for.
#pragma once

#include "problems/problem.hpp"
#include "problems/references/reference.hpp"

namespace nerode::grader {

/// A reference as the instructor wrote it, where that is a form that a student could hand in.
struct AsWritten {
  std::optional<Regex> regex;
  std::optional<NamedNfa> automaton;
};

Solution solution_that_is(const NamedNfa& machine, std::string idea, std::string working = "");

void offer_automata(const Reference& reference, const AsWritten& written, bool is_nfa,
                    const Offer& offer);
void offer_regexes(const Reference& reference, const AsWritten& written, Notation notation,
                   const Offer& offer);
void offer_grammars(const Reference& reference, const Offer& offer);

}  // namespace nerode::grader
