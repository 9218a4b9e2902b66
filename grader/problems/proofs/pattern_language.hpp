// A language that need not be regular: the words of a `pattern` whose variables meet a `where`.
#pragma once

#include "problems/proofs/sorts.hpp"
#include "text/yaml/fields.hpp"

namespace nerode::grader {

class PatternLanguage {
 public:
  /// Throws InputError, also for a pattern whose membership could not be decided exactly.
  PatternLanguage(const Node& node, Alphabet alphabet, Notes& notes);

  /// Exact, or it throws BudgetExceeded.
  bool contains(const LongWord& word, const Budget& budget) const;
  void add_constants(std::set<Integer>& constants, const Budget& budget) const;
  const Alphabet& alphabet() const { return alphabet_; }

 private:
  class Matcher;
  /// A piece's exponent must equal the number of copies that it matched. If `unknown` is not
  /// empty, that settles this variable.
  struct Equation {
    std::size_t piece;
    std::string unknown;
  };

  /// A piece of the pattern, taken apart.
  struct Piece {
    /// Without its exponent.
    Formula base;
    std::optional<Formula> exponent;
    /// Set if the base is a symbol, or the name of a word.
    std::optional<Symbol> symbol;
    std::string word;
  };

  static std::vector<Piece> pieces_of(const Formula& pattern);
  Strings plan_equations();

  Alphabet alphabet_;
  Formula whole_pattern_;
  std::vector<Piece> pattern_;
  std::optional<Formula> where_;
  std::vector<Equation> equations_;
};

/// The keys that `pumping_proof` and `fooling_set` share.
Keys proof_keys();

}  // namespace nerode::grader
