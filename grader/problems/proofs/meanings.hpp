// What a student says that a state means: a condition on w, or a language.
#pragma once

#include "problems/short_answers.hpp"

namespace nerode::grader {

/// w, unless that is a symbol.
std::string name_of_the_word(const Alphabet& alphabet);

/// `otherwise`: all the words that have no other meaning.
bool is_all_the_rest(const Node& meaning);

/// Its minimal DFA. Throws InputError and BudgetExceeded.
Dfa read_meaning(const Node& meaning, const logic::Vocabulary& vocabulary, const Budget& budget,
                 Notes& notes);

}  // namespace nerode::grader
