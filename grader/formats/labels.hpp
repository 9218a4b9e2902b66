// What is written on a transition: a symbol, ε, a list, a range or a word.
#pragma once

#include <set>

#include "formats/draft.hpp"

namespace nerode::grader {

bool is_epsilon_spelling(std::string_view label);

/// The words that a label stands for. Throws InputError if it uses another symbol.
std::vector<Word> read_label(const Token& label, const Alphabet& alphabet, bool from_jflap,
                             Notes& notes);

/// A word, as a user writes one. `ε` and its like are the empty word unless they are symbols.
std::optional<Word> try_read_word(std::string_view text, const Alphabet& alphabet);
Word read_word(const Token& text, const Alphabet& alphabet);
std::vector<Word> read_words(const Node& list, const Alphabet& alphabet);

/// The symbol's name, or "ε".
inline std::string label_of(Symbol a, const Alphabet& alphabet) {
  return a == epsilon ? "ε" : alphabet.name(a);
}
inline Strings labels_of(const std::vector<Symbol>& symbols, const Alphabet& alphabet) {
  return mapped(symbols, [&](Symbol a) { return label_of(a, alphabet); });
}
/// "{0, 1}".
std::string shown(const Alphabet& alphabet);

/// Works out an alphabet where none is given.
class SymbolsSeen {
 public:
  void add_declared(const Strings& symbols);
  void add_symbol(const std::string& symbol) { used_.insert(symbol); }
  void add_word(std::string_view text);
  void add(const AutomatonDraft& automaton);
  void add(const RegexDraft& regex, Notation notation);

  /// The declared symbols in their own order, and then the others, sorted.
  Alphabet alphabet() const;

 private:
  void add_label(std::string_view label, bool from_jflap);

  Strings declared_;
  std::set<std::string> used_;
  /// Each is a word if the other symbols spell it, and else a symbol.
  std::set<std::string> long_labels_;
  /// Text that is read over the other symbols if it can be, and else one character a symbol.
  std::set<std::string> words_;
  std::vector<std::pair<RegexDraft, Notation>> regexes_;
};

}  // namespace nerode::grader
