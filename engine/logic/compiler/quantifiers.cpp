// "For some": what must hold is laid out as a list of goals. If that is refused, a name with only
// finitely many values is given each in turn.
#include <algorithm>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/minimize.hpp>

#include "logic/compiler/compiler.hpp"
#include "logic/compiler/elimination.hpp"

namespace nerode::logic::compiler {
namespace {

constexpr std::size_t most_listed_values = 5'000;

Goals goals_within(const Goal& goal) {
  const Formula& f = *goal.formula;
  Goals parts;
  for (const Formula& part : std::span(f.operands).subspan(bound_names(f)))
    parts.push_back(
        {&part, goal.holds != (f.op == Op::opposite || (f.op == Op::implies && parts.empty()))});
  return parts;
}

bool is_connective(const Formula& f) {
  return f.op == Op::both || f.op == Op::either || f.op == Op::implies || f.op == Op::opposite;
}

bool needs_all_parts(const Goal& goal) {
  const Formula& f = *goal.formula;
  if (f.op == Op::quantifier) return goal.holds != f.is("for all");
  return is_connective(f) && (f.op == Op::opposite || goal.holds == (f.op == Op::both));
}

void lay_out(const Goal& goal, Names& names, Goals& goals) {
  if (!needs_all_parts(goal)) {
    goals.push_back(goal);
    return;
  }
  for (const Formula& name : std::span(goal.formula->operands).first(bound_names(*goal.formula)))
    names.push_back(&name);
  for (const Goal& part : goals_within(goal))
    lay_out(part, names, goals);
}

/// Whether it could say how words are made of one another, which must be known before all else.
bool relates_words(const Goal& goal, const Scope& scope) {
  const Formula& f = *goal.formula;
  if (is_connective(f) || needs_all_parts(goal))
    return std::ranges::any_of(goals_within(goal),
                               [&](const Goal& part) { return relates_words(part, scope); });
  const bool relates =
      f.op == (goal.holds ? Op::equal : Op::unequal) || (goal.holds && f.op == Op::related);
  return relates && f.operands[0].sort == Sort::word && !is_constant(f.operands[0], scope) &&
         !is_constant(f.operands[1], scope);
}

Scope with_value(Scope scope, const Formula& name, const Word& value) {
  if (name.sort == Sort::word)
    scope.words[name.text] = term_for(value);
  else
    scope.numbers[name.text] = {value.size()};
  return scope;
}

}  // namespace

Condition Compiler::for_some(Names names, const Goals& goals, const Scope& scope) {
  Goals laid_out;
  for (const Goal& goal : goals)
    lay_out(goal, names, laid_out);
  for (Goal& goal : laid_out) {
    if (!is_connective(*goal.formula) || !relates_words(goal, scope)) continue;
    Conditions ways;
    for (const Goal& part : goals_within(Goal(goal))) {
      goal = part;
      ways.push_back(for_some(names, laid_out, scope));
    }
    return united(std::move(ways), context_);
  }
  try {
    return for_some_pieces(names, laid_out, scope);
  } catch (const Refusal&) {
    if (auto listed = by_listing(names, laid_out, scope)) return std::move(*listed);
    throw;
  }
}

/// A number is listed as the words of one symbol that have it for their length.
std::optional<std::vector<Word>> Compiler::finite_values(const Formula& name, const Goals& goals,
                                                         const Scope& scope) {
  const Term word{{context_.fresh()}};
  Scope inner = scope;
  Conditions known;
  if (name.sort == Sort::word) {
    inner.words[name.text] = word;
  } else {
    inner.numbers[name.text] = length_of(word);
    known.push_back(
        zero(length_of(word) - count_in({Symbol{0}}, word, context_.budget), name.offset));
  }
  const Scope any_value = with_value(scope, name, {});
  for (const Goal& goal : goals) {
    try {
      if (goal.word || is_constant(*goal.formula, scope) || !is_constant(*goal.formula, any_value))
        continue;
      const Condition found = condition(*goal.formula, inner);
      known.push_back(member(
          word, language_of(word[0].variable, goal.holds ? found : opposite_of(found), context_),
          context_));
    } catch (const Refusal&) {
      continue;
    }
  }
  const Dfa values = minimal_dfa(language_of(word[0].variable, all_of(std::move(known)), context_),
                                 context_.budget);
  if (!is_finite(values)) return std::nullopt;
  std::vector<Word> listed = first_accepted(values, most_listed_values + 1, context_.budget);
  return listed.size() > most_listed_values ? std::nullopt : std::optional(std::move(listed));
}

std::optional<Condition> Compiler::by_listing(Names names, const Goals& goals, const Scope& scope) {
  const Formula* chosen = nullptr;
  std::vector<Word> fewest;
  for (const Formula* name : names) {
    auto values = finite_values(*name, goals, scope);
    if (!values || (chosen != nullptr && values->size() >= fewest.size())) continue;
    chosen = name;
    fewest = std::move(*values);
  }
  if (chosen == nullptr) return std::nullopt;
  std::erase(names, chosen);
  Conditions ways;
  for (const Word& value : fewest)
    ways.push_back(for_some(names, goals, with_value(scope, *chosen, value)));
  return united(std::move(ways), context_);
}

}  // namespace nerode::logic::compiler
