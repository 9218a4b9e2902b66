// From a formula to a condition without quantifiers. "For all" is "not for some not". Under "for
// some", the equations say how the words are made of pieces, and the pieces are then eliminated.
#pragma once

#include "logic/compiler/condition.hpp"
#include "logic/compiler/equations.hpp"

namespace nerode::logic::compiler {

/// The values of the names of words and numbers.
struct Scope {
  std::map<std::string, Term> words;
  std::map<std::string, Linear> numbers;
  /// The variable that stands for a power such as `0^n`, by where its base and its exponent stand.
  std::map<std::pair<std::size_t, std::size_t>, Term> powers;
};

/// A condition that must hold, or must fail. With `word`, the formula is a word that it must be, or
/// a language that it must be in.
struct Goal {
  const Formula* formula;
  bool holds = true;
  std::optional<Term> word;
  /// The word is that of the set which is being compiled.
  bool is_whole = false;
};

using Goals = std::vector<Goal>;
using Names = std::vector<const Formula*>;

/// One case of a number: where the guard holds, for some values of the hidden numbers, it is the
/// form.
struct NumberCase {
  Linear form;
  Condition guard;
  std::vector<Variable> hidden;
};

using NumberCases = std::vector<NumberCase>;

class Compiler {
 public:
  Compiler(const Given& given, const Budget& budget)
      : given_(given), context_{given.alphabet, budget} {}

  // compiler.cpp
  Scope first_scope() const;
  Condition condition(const Formula& formula, const Scope& scope);
  /// The language has no names but those that have constant values.
  Nfa automaton(const Formula& language, const Scope& scope);

 private:
  friend class Block;
  using OnPower = std::function<Term(const Formula&)>;

  /// `on_power` gives a term for a power whose exponent is not constant.
  Term term(const Formula& word, const Scope& scope, const OnPower& on_power = nullptr);
  Word constant_word(const Formula& word, const Scope& scope);
  std::size_t constant_exponent(const Formula& exponent, const Scope& scope);
  Condition membership(const Term& word, const Formula& language, const Scope& scope);
  Condition membership_by_definition(const Term& word, const Formula& language, const Scope& scope);
  Condition membership_of_power(const Term& word, const Formula& power, const Scope& scope);
  Condition on_languages(const Formula& formula, const Scope& scope);
  MachinePointer machine(const Formula& language, const Scope& scope);

  // arithmetic.cpp
  NumberCases number(const Formula& term, const Scope& scope);
  NumberCases calculated(const Formula& term, const Linear& a, const Linear& b);
  NumberCases divided(const Formula& term, const Linear& a, const Integer& divisor);
  /// That `test` holds of the number.
  Condition of_number(const NumberCases& cases,
                      const std::function<Condition(const Linear&)>& test);
  Condition comparison(const Formula& formula, const Scope& scope);
  Condition exceeds(const Formula& larger, const Formula& smaller, int by, std::size_t offset,
                    const Scope& scope);
  /// The first number minus the second.
  NumberCases gap(const Formula& first, const Formula& second, const Scope& scope);

  // quantifiers.cpp
  Condition for_some(Names names, const Goals& goals, const Scope& scope);
  std::optional<Condition> by_listing(Names names, const Goals& goals, const Scope& scope);
  std::optional<std::vector<Word>> finite_values(const Formula& name, const Goals& goals,
                                                 const Scope& scope);

  // block.cpp
  Condition for_some_pieces(const Names& names, const Goals& goals, const Scope& scope);
  // roots.cpp
  Condition root_membership(const Formula& power, const Formula& language, const Scope& scope);

  const Given& given_;
  Context context_;
  /// For the languages with no names of words or numbers.
  std::map<const Formula*, MachinePointer> machines_;
  std::map<std::string, MachinePointer> named_machines_;
};

/// Whether each of its free words and numbers has a constant value.
bool is_constant(const Formula& formula, const Scope& scope);

}  // namespace nerode::logic::compiler
