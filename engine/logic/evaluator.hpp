// What a formula means, worked out by its definition. The formula has its sorts.
#pragma once

#include <map>
#include <nerode/engine/dfa.hpp>

#include "logic/functions.hpp"
#include "logic/long_word.hpp"

namespace nerode::logic {

/// The values of the names, and the budget to spend. Each function throws BudgetExceeded.
struct Evaluator {
  const Budget& budget;
  std::map<std::string, Integer, std::less<>> numbers;
  std::map<std::string, LongWord, std::less<>> words;

  /// For rules: the complete DFAs that they speak of, each symbol's atom, and each variable's range
  /// and present value.
  std::span<const Dfa> inputs;
  std::span<const Atom> symbols;
  std::vector<std::span<const Atom>> ranges;
  std::vector<Atom> values;
  /// What `reaches` has found, by input and state.
  std::map<std::pair<std::size_t, State>, std::vector<bool>> reached;

  bool holds(const Formula& condition);

  /// These throw Undefined.
  Integer number(const Formula& term) const;
  LongWord word(const Formula& term) const;
  /// The same, for one piece of a concatenation, which is paid for.
  LongWord piece(const Formula& term) const;

  /// These throw Error for a term without a value, such as a division by 0.
  Atom atom(const Formula& term) const;
  Symbol symbol(const Formula& term) const;
  /// Adds the term's atom; or for a tuple, its parts between `open` and `close`.
  void flatten(const Formula& term, std::vector<Atom>& out) const;
};

Atom state_atom(std::size_t input, State q);

}  // namespace nerode::logic
