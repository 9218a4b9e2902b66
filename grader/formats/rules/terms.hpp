// The terms and conditions of a construction, with every name resolved and every type checked.
// A variable's domain fixes its type, so a mistake is found before any DFA is tried.
#pragma once

#include <nerode/engine/alphabet.hpp>

#include "formats/draft.hpp"
#include "formats/formulas.hpp"

namespace nerode::grader {

struct RuleVariable {
  std::string name;
  Sort sort;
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
  bool takes_nfas = false;
  Parameters parameters;
  /// Whether any term so far is a set of states.
  bool uses_sets = false;

  Vocabulary(Alphabet sigma, std::size_t inputs);
  /// The input that `Q1` or `s2` is about, if `name` is `stem` with an input's suffix.
  std::optional<std::size_t> input_named(std::string_view name, std::string_view stem) const;
  /// What a message suggests for the range of a variable: `Q`, `Q1`, or `0..4` with no input.
  std::string usual_range() const { return suffixes.empty() ? "0..4" : "Q" + suffixes[0]; }
  /// Many books call the start state `q0`, which is a tag here.
  std::optional<std::string> advice_on_start(std::string_view name) const;
  std::optional<Symbol> symbol_of(const Atom& atom) const;
  /// Only then can a set be a state of the new automaton.
  bool has_set_variable() const {
    return std::ranges::count(variables, Sort::states, &RuleVariable::sort) > 0;
  }
};

// Each takes a formula as it was parsed, and throws logic::Error.

/// A state of the new automaton: any term that is not a condition.
Formula read_state_term(const Formula& expression, Vocabulary& vocabulary);
/// What a transition reads. Nothing for ε.
std::optional<Formula> read_label_term(const Formula& expression, Vocabulary& vocabulary);
Formula read_condition_term(const Formula& expression, Vocabulary& vocabulary);

// In set_terms.cpp.

/// Whether it is a set of an input's states.
bool is_set_term(const Formula& expression, const Vocabulary& vocabulary);
/// Such a set; or one state, which then stands for the set of it.
Formula read_set_term(const Formula& expression, Vocabulary& vocabulary);
/// `q in S`, `S ⊆ T` or `S = T`.
Formula read_set_relation(const Formula& expression, Vocabulary& vocabulary);

}  // namespace nerode::grader
