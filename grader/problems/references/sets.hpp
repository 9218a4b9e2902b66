// Sets and statements in an instructor's file.
#pragma once

#include "formats/formulas.hpp"
#include "logic/compile.hpp"
#include "problems/references/language.hpp"

namespace nerode::grader {

/// A formula that has been read, with the languages that it names.
struct WrittenSet {
  Token line;
  Alphabet alphabet;
  std::shared_ptr<const Formula> formula;
  std::map<std::string, Recipe> named;
  Parameters parameters;

  logic::Given given(const std::vector<Dfa>& inputs, const Budget& budget) const;
};

// Each throws InputError.

/// Also where it has no quotes, so that YAML took its braces and its colon for a map.
Token formula_text(const Node& node, const Scope& scope);
/// `sort` is a language, or truth for a statement.
WrittenSet read_set(const Token& text, const Scope& scope, Sort sort = Sort::language);
/// The same for a statement on names that will get their values later.
WrittenSet read_condition(const Token& text, const Scope& scope,
                          const std::map<std::string, Sort>& values);
/// Compiles it, and holds the automaton to the evaluator.
Recipe set_recipe(const Token& text, const Scope& scope);

}  // namespace nerode::grader
