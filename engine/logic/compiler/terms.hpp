// Words and numbers as the compiler sees them. Each variable has a number of its own, and a later
// one has a larger number.
#pragma once

#include <functional>

#include "logic/compile.hpp"

namespace nerode::logic::compiler {

using Variable = int;
using VariableTest = std::function<bool(Variable)>;

/// A variable, perhaps backwards; or one symbol.
struct Piece {
  static constexpr Variable none = -1;
  Variable variable = none;
  bool is_reversed = false;
  Symbol symbol{};

  bool is_symbol() const { return variable == none; }
  auto operator<=>(const Piece&) const = default;
};

using Term = std::vector<Piece>;

Term term_for(const Word& word);
/// Nothing if it has a variable.
std::optional<Word> spelling_of(const Term& term);
Term mirrored(Term term);
Term operator+(Term first, const Term& second);
bool mentions(const Term& term, const VariableTest& is_meant);
VariableTest variables_of(const Term& term);

struct Nonlinear;

/// A natural number that depends on variables.
struct Feature {
  enum class Kind : std::uint8_t { number, length, count, value, nonlinear };
  Kind kind = Kind::number;
  /// For a number; and what tells one nonlinear feature from another.
  Variable variable = Piece::none;
  Term term;
  /// What is counted.
  Word part;
  std::size_t base = 0;
  std::shared_ptr<const Nonlinear> nonlinear;

  /// Whether each symbol adds to it the same, wherever it stands. The term is then one variable.
  bool is_additive() const {
    return kind == Kind::length || (kind == Kind::count && part.size() == 1);
  }
  bool mentions(const VariableTest& is_meant) const;
  bool operator==(const Feature& other) const { return key() == other.key(); }
  bool operator<(const Feature& other) const { return key() < other.key(); }

 private:
  std::tuple<Kind, Variable, const Term&, const Word&, std::size_t> key() const {
    return {kind, variable, term, part, base};
  }
};

/// A constant, plus a multiple of each of some features. No multiple is 0.
struct Linear {
  Integer constant = 0;
  std::map<Feature, Integer> multiples;

  static Linear of(const Feature& feature) { return {0, {{feature, 1}}}; }
  bool is_constant() const { return multiples.empty(); }
  bool mentions(const VariableTest& is_meant) const;
  /// Whether every multiple has this sign, which is 1 or -1, and no feature can be negative.
  bool has_only(int sign) const;
  Integer multiple_of(const Feature& feature) const;
  /// Those of the features that mention a variable that is meant, without the constant.
  Linear part_on(const VariableTest& is_meant) const;
  /// With `value` in the feature's place, also within nonlinear features.
  Linear with(const Feature& feature, const Linear& value) const;
};

Linear operator+(Linear first, const Linear& second);
Linear operator*(const Integer& factor, Linear form);
inline Linear operator-(const Linear& first, const Linear& second) {
  return first + (Integer(-1) * second);
}

struct Nonlinear {
  const Function* function;
  std::vector<Linear> arguments;
};

Linear length_of(const Term& term);
Linear count_in(const Word& part, const Term& term, const Budget& budget);
Linear value_of(const Term& term, std::size_t base, const Alphabet& alphabet, const Budget& budget);

/// What every part of the compiler needs.
struct Context {
  const Alphabet& alphabet;
  const Budget& budget;
  Variable next_variable = 0;

  Variable fresh() { return next_variable++; }
};

[[noreturn]] void refuse_as_unbounded(std::size_t offset);

}  // namespace nerode::logic::compiler
