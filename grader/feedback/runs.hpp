// Counterexamples in sentences, with what the student's own machine does on them.
#pragma once

#include <functional>
#include <nerode/engine/equivalence.hpp>

#include "verdict/result.hpp"

namespace nerode::grader {

/// `"010"`, or `ε (the empty word)`. A very long word loses its middle.
std::string quoted_word(const Word& word, const Alphabet& alphabet);
/// The same, with a bare `ε`, for a list or the middle of a sentence.
std::string short_word(const Word& word, const Alphabet& alphabet);

/// `even -0-> odd -1-> odd (not accepting)`; for an NFA, an accepting path or where all end.
std::string describe_run(const NamedNfa& machine, const Word& word);
/// Which piece of the word each factor matches, or how far the word gets.
std::string describe_match(const Regex& regex, const Nfa& nfa, Notation notation, const Word& word);

/// Fills in the two lists of words, and a sentence for each list, the shorter word first.
/// `subject` is "Your DFA" or the like, and `how` says what it does with a word.
void add_counterexamples(Judgement& judgement, const Comparison& comparison,
                         const Alphabet& alphabet, std::string_view subject,
                         const std::function<std::string(const Word&)>& how);

}  // namespace nerode::grader
