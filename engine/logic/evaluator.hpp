// What a formula means, worked out by its definition. The formula has its sorts.
#pragma once

#include <functional>
#include <map>
#include <nerode/engine/dfa.hpp>
#include <nerode/engine/nfa.hpp>

#include "logic/functions.hpp"
#include "logic/long_word.hpp"

namespace nerode::logic {

/// What a set needs beyond its own names.
struct World {
  Alphabet alphabet;
  /// The minimal DFA of a language that has no free words or numbers. It must give one for a name.
  /// For any other it may give null, and the language is then followed by its definition.
  std::function<const Dfa*(const Formula&)> automaton;
  /// A name that nothing bounds is tried up to this length or value.
  std::size_t search_bound = 4;
};

/// The values of the names, and the budget to spend. Each function throws BudgetExceeded.
struct Evaluator {
  const Budget& budget;
  std::map<std::string, Integer, std::less<>> numbers;
  std::map<std::string, LongWord, std::less<>> words;

  /// For rules: the complete DFAs that they speak of, each symbol's atom, and each variable's range
  /// and present value.
  std::span<const Dfa> inputs;
  /// The same machines, if the rules speak of sets of states; or the inputs, if those are NFAs.
  std::span<const Nfa> nfas;
  std::span<const Atom> symbols;
  std::vector<std::span<const Atom>> ranges;
  std::vector<Atom> values;
  /// What `reaches` has found, by input and state.
  std::map<std::pair<std::size_t, State>, std::vector<bool>> reached;

  const World* world = nullptr;
  /// It becomes false if an answer rests on a search that stopped at the world's bound.
  bool is_exact = true;

  bool holds(const Formula& condition);
  /// In membership.cpp.
  bool is_in(const LongWord& word, const Formula& language);
  /// For what only an automaton can say, such as `states(A)`. Throws Undefined if there is none.
  const Dfa& automaton(const Formula& language) const;

  /// These throw Undefined.
  Integer number(const Formula& term) const;
  LongWord word(const Formula& term) const;
  /// The same, for one piece of a concatenation, which is paid for.
  LongWord piece(const Formula& term) const;

  /// These throw Error for a term without a value, such as a division by 0.
  Atom atom(const Formula& term);
  Symbol symbol(const Formula& term);
  /// Adds the term's atom; or for a tuple, its parts between `open` and `close`.
  void flatten(const Formula& term, std::vector<Atom>& out);
  /// In state_sets.cpp. One bit for each state of a set; a single state is a set of one.
  std::uint32_t states(const Formula& term);
};

Atom state_atom(std::size_t input, State q);
Atom set_atom(std::size_t input, std::uint32_t states);

}  // namespace nerode::logic
