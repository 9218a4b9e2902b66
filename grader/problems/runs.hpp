// Counterexamples in sentences, with what the student's own machine does on them.
#pragma once

#include <functional>
#include <nerode/engine/equivalence.hpp>

#include "problems/judgement.hpp"

namespace nerode::grader {

/// `"010"`, or `ε (the empty word)`. A very long word loses its middle.
std::string quoted_word(const Word& word, const Alphabet& alphabet);
/// The same, with a bare `ε`, for a list or the middle of a sentence.
std::string short_word(const Word& word, const Alphabet& alphabet);
/// "ε, 0, 01", or "none".
std::string word_list(const std::vector<Word>& words, const Alphabet& alphabet);

/// `even -0-> odd -1-> odd (not accepting)`; for an NFA, an accepting path or where all end.
std::string describe_run(const NamedNfa& machine, const Word& word);
/// Which piece of the word each factor matches, or how far the word gets.
std::string describe_match(const Regex& regex, const Nfa& nfa, Notation notation, const Word& word);

/// `S ⇒ 0A ⇒ 01`. The automaton is that of a grammar, so it has a state for each variable.
std::string describe_derivation(const WrittenAutomaton& grammar, bool is_right_linear,
                                const Word& word);

/// What has the wrong language.
struct Culprit {
  /// "Your DFA", or the like.
  std::string name;
  /// What it does with a word.
  std::function<std::string(const Word&)> how;
  /// What it should have been.
  std::string target = "the language";
};

Culprit culprit_of(std::string name, const NamedNfa& machine);

/// A sentence for the wrongly accepted words and one for the rejected, the shorter word first; and
/// then the words themselves.
std::vector<Evidence> counterexamples(const Comparison& comparison, const Alphabet& alphabet,
                                      const Culprit& culprit);

/// The machine, with the first counterexample if there is one.
std::vector<Evidence> figure_of(std::string caption, const NamedNfa& machine,
                                const Comparison& comparison);

Strings spelt(const std::vector<Word>& words, const Alphabet& alphabet);

}  // namespace nerode::grader
