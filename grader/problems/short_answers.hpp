// The small things that answers are made of: yes or no, a number, a language.
#pragma once

#include "formats/formats.hpp"
#include "formats/formulas.hpp"
#include "logic/compile.hpp"
#include "logic/sets.hpp"

namespace nerode::grader {

// Each throws InputError.

/// `true`, `yes`, `F` and the like. `yes` and `no` are more words for the two, with spaces between.
bool read_yes_or_no(const Node& node, std::string_view yes = "", std::string_view no = "");

/// Without the keys that are only for a reader, such as `reason`.
Node without_remarks(const Node& map);

/// A student's set, which can name no language of the instructor's. Also throws BudgetExceeded, and
/// so where the set has no automaton, since that need not be the student's fault.
Nfa automaton_of_set(const Formula& set, const Token& text, const Alphabet& alphabet,
                     const Budget& budget, Notes& notes);

/// A regex, a set, a list of words or an automaton. Also throws BudgetExceeded.
Nfa read_any_language(const Node& node, const logic::Vocabulary& vocabulary, const Budget& budget,
                      Notes& notes);

}  // namespace nerode::grader
