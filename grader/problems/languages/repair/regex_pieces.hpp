// A regex as the row of tokens that the student typed. A slip is made in the text, so one inside a
// power is one edit here, though it stands many times in the tree.
#pragma once

#include <nerode/engine/regex_syntax.hpp>

#include "problems/languages/repair/target.hpp"
#include "text/strings.hpp"

namespace nerode::grader {

struct Piece {
  /// Never `concat`, which is left unwritten; braces and commas are brackets and unions.
  RegexToken::Kind kind;
  /// For a choice of symbols or a repeat: its number in the `Lexicon`.
  std::uint32_t entry = 0;
  /// The bytes of the student's text that it came from. They are equal for a new piece.
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  bool is(RegexToken::Kind other) const { return kind == other; }
  bool is_leaf() const;
  bool is_postfix() const;
  bool is_like(const Piece& other) const { return kind == other.kind && entry == other.entry; }
};

using Pieces = std::vector<Piece>;

/// The pieces from `begin` up to `end`.
struct Stretch {
  std::size_t begin;
  std::size_t end;
};

/// A leaf or a group, with its postfix operators.
struct Factor : Stretch {
  std::size_t atom_end;
};

/// The whole regex, or the inside of a pair of brackets.
struct Level : Stretch {
  std::vector<Stretch> alternatives;
  std::vector<Factor> factors;
};

/// The choices of symbols and the repeats that pieces stand for, with their spellings.
class Lexicon {
 public:
  struct Entry {
    std::vector<Symbol> symbols;
    std::size_t least = 0;
    std::optional<std::size_t> most;
    std::string spelling;
    Pieces neighbours;
  };

  Lexicon(Alphabet alphabet, Notation notation);

  /// The text must be a regex.
  Pieces read(std::string_view text);
  std::string spell(std::span<const Piece> pieces) const;
  Regex parse(const Pieces& pieces) const;

  const Alphabet& alphabet() const { return alphabet_; }
  const Entry& entry(const Piece& piece) const { return entries_[piece.entry]; }
  static Piece symbol(Symbol a) { return {RegexToken::Kind::symbols, a}; }
  Piece any_symbol() const;
  Piece star() const;
  Piece plus() const;
  Piece optional() const;
  /// For a power or a class that was read: those with one bound or one member changed.
  const Pieces& neighbours(const Piece& piece) const { return entry(piece).neighbours; }

 private:
  Piece choice(const std::vector<bool>& members, const std::string& spelling);
  Piece read_choice(const RegexToken& token);
  Piece read_repeat(const RegexToken& token);
  Piece repeat(std::size_t least, std::optional<std::size_t> most);

  Alphabet alphabet_;
  Notation notation_;
  /// Each symbol, in the alphabet's order; then Σ, star, plus and `?`; then whatever was read.
  std::vector<Entry> entries_;
};

/// Whether the pieces form a regex.
bool is_well_formed(const Pieces& pieces);
bool is_extended(const Pieces& pieces);
/// The outermost first. The pieces form a regex.
std::vector<Level> levels_of(const Pieces& pieces);
/// Whether this is a choice of single symbols in brackets, such as `(0+1)`.
bool is_bracketed_choice(const Pieces& pieces, const Stretch& atom);

/// The places in the pack where a match from a word's start can end. The regex is not extended.
Positions reach_of(const Pieces& pieces, const Lexicon& lexicon, const WordPack& pack,
                   const Budget& budget);

}  // namespace nerode::grader
