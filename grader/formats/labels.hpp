// What is written on a transition: a symbol, ε, a list, a range or a word.
#pragma once

#include "formats/draft.hpp"

namespace nerode::grader {

/// `ε` and the spellings that can hardly mean anything else.
bool is_plainly_epsilon(std::string_view label);
/// Those, and the characters that stand in for ε on a keyboard.
bool is_epsilon_spelling(std::string_view label);

/// The symbols of `[0-9]` as JFLAP has it, and of `0-9` and `0..9` as people do.
std::optional<Strings> range_in(std::string_view label);

struct LabelPiece {
  std::string text;
  /// It stood in quotes, so it is one symbol, whatever it looks like.
  bool is_quoted = false;
};

/// The pieces of `0,1`, `{0, 1}`, `0|1` or `',', a`. Any other label is one piece.
std::vector<LabelPiece> pieces_of(std::string_view label, LabelStyle style);
/// Whether it belongs to a regex, to LaTeX, or to a machine with a stack, a tape or an output.
bool is_more_than_symbols(std::string_view label);
/// A label that is read back as these symbols, with no alphabet given.
std::string label_for(const std::vector<Symbol>& symbols, const Alphabet& alphabet);

/// The words that a label stands for. Throws InputError if it uses another symbol.
std::vector<Word> read_label(const Token& label, LabelStyle style, const Alphabet& alphabet,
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

}  // namespace nerode::grader
