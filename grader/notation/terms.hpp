// The terms and conditions of a construction, with every name resolved and every type checked.
// A variable's domain fixes its type, so a mistake is found before any DFA is tried.
#pragma once

#include <nerode/engine/alphabet.hpp>

#include "notation/expression.hpp"

namespace nerode::grader {

/// A state of an input, a symbol, a number or a tag. A symbol whose name is a numeral is that
/// number, as it is on paper: `(q, a)` with a = 0 is the state `(q, 0)`.
struct Atom {
  enum class Kind : std::uint8_t { number, symbol, tag, state, open, close };
  Kind kind = Kind::number;
  std::uint8_t input = 0;
  std::int32_t value = 0;
  auto operator<=>(const Atom&) const = default;
};

enum class Type : std::uint8_t { state, symbol, number, tag, listed, tuple, truth };

struct Term {
  enum class Op : std::uint8_t {
    constant,
    variable,
    start,
    delta,
    other_symbol,
    tuple,
    add,
    subtract,
    multiply,
    divide,
    modulo,
    equal,
    less,
    accepting,
    reaches,
    both,
    either,
    opposite,
    /// For some value of `variable`, the operand holds.
    some,
  };

  Op op = Op::constant;
  Type type = Type::number;
  /// Which input's state, `s`, δ or A this is about.
  std::size_t input = 0;
  Atom constant;
  std::size_t variable = 0;
  std::vector<Term> operands;
  Place place;
};

struct RuleVariable {
  std::string name;
  Type type;
  std::size_t input = 0;
  bool only_accepting = false;
  /// Its values, unless it ranges over states.
  std::vector<Atom> values;
};

/// What the names in a construction mean.
struct Vocabulary {
  Alphabet alphabet;
  /// For each input, what follows `Q`, `δ`, `s` and `A`: "" for a single input, else "1", "2".
  /// There are none if the rules give one automaton.
  Strings suffixes;
  std::vector<RuleVariable> variables;
  Strings tags;
  /// For each symbol, its atom.
  std::vector<Atom> symbols;

  Vocabulary(Alphabet sigma, std::size_t inputs);
  /// The input that `Q1` or `s2` is about, if `name` is `stem` with an input's suffix.
  std::optional<std::size_t> input_named(std::string_view name, std::string_view stem) const;
  /// What a message suggests for the range of a variable: `Q`, `Q1`, or `0..4` with no input.
  std::string usual_range() const { return suffixes.empty() ? "0..4" : "Q" + suffixes[0]; }
  /// Many books call the start state `q0`, which is a tag here.
  std::optional<std::string> advice_on_start(std::string_view name) const;
  std::optional<Symbol> symbol_of(const Atom& atom) const;
};

// Each throws InputError.

/// A state of the new automaton: any term that is not a condition.
Term read_state_term(const Expression& expression, Vocabulary& vocabulary);
/// What a transition reads. Nothing for ε.
std::optional<Term> read_label_term(const Expression& expression, Vocabulary& vocabulary);
Term read_condition_term(const Expression& expression, Vocabulary& vocabulary);

}  // namespace nerode::grader
