// A language that need not be regular: the words of a `pattern` whose variables meet a `where`.
#pragma once

#include "proofs/word_pattern.hpp"
#include "yaml/node.hpp"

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

  Strings plan_equations();

  Alphabet alphabet_;
  WordPattern pattern_;
  std::optional<Expression> where_;
  std::vector<Equation> equations_;
};

}  // namespace nerode::grader
