// What counts as one edit of a regex: a symbol, a star, a bracket, a loop or an alternative.
#pragma once

#include <functional>

#include "problems/languages/repair/regex_pieces.hpp"

namespace nerode::grader {

/// The stretch gives way to `with`.
struct Splice : Stretch {
  Pieces with;
};

Pieces spliced(const Pieces& pieces, const Splice& splice);
/// Takes out one of several alternatives, with the sign before or after it.
Splice without_alternative(const Level& level, const Stretch& alternative);

/// The space of regexes, for an `EditSearch`.
struct RegexEdits {
  using Candidate = Pieces;
  using Change = Splice;

  const Lexicon& lexicon;
  const Budget& budget;
  /// The words that may be added as alternatives, beside ε and the symbols.
  std::vector<Pieces> words;
  /// Other parts that may.
  std::vector<Pieces> known_alternatives;
  /// Whether a starred part may be added or dropped whole. Two such edits could turn a regex into
  /// an unrelated one.
  bool whole_parts = true;
  /// How many symbols a bracket may be moved past.
  std::size_t longest_move = 2;

  /// Each leaves a regex.
  void each_change(const Pieces& pieces, const std::function<void(const Splice&)>& visit) const;
  Pieces changed(const Pieces& pieces, const Splice& splice) const;
  std::optional<Positions> reach(const Pieces& pieces, const WordPack& pack) const;
  Nfa machine(const Pieces& pieces) const;
};

}  // namespace nerode::grader
