#include "logic/formula.hpp"

#include <algorithm>
#include <span>

namespace nerode::logic {
namespace {

void add_free_names(const Formula& formula, std::vector<std::string> bound,
                    std::vector<const Formula*>& found) {
  const auto is_it = [&](const Formula* name) { return name->text == formula.text; };
  if (formula.op == Op::name && std::ranges::count(bound, formula.text) == 0 &&
      std::ranges::none_of(found, is_it))
    found.push_back(&formula);
  for (const Formula& name : std::span(formula.operands).first(bound_names(formula)))
    bound.push_back(name.text);
  for (const Formula& operand : formula.operands)
    add_free_names(operand, bound, found);
}

}  // namespace

std::set<std::string> names_in(const Formula& formula) {
  std::set<std::string> names;
  if (formula.op == Op::name) names.insert(formula.text);
  for (const Formula& operand : formula.operands)
    names.merge(names_in(operand));
  return names;
}

std::size_t bound_names(const Formula& formula) {
  if (formula.op == Op::quantifier) return formula.operands.size() - 1;
  return formula.op == Op::comprehension ? formula.operands.size() - 2 : 0;
}

std::vector<const Formula*> free_names(const Formula& formula) {
  std::vector<const Formula*> found;
  add_free_names(formula, {}, found);
  return found;
}

}  // namespace nerode::logic
