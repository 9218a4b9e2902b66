#include "logic/operations.hpp"

#include <algorithm>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/minimize.hpp>

namespace nerode::logic {
namespace {

Nfa paid_for(Nfa nfa, const Budget& budget) {
  budget.spend(16 * (nfa.size() + nfa.transition_count()));
  return nfa;
}

Nfa cycle_of(const Nfa& nfa, const Budget& budget) {
  const auto dfa = as_dfa(nfa);
  return cycle(dfa ? *dfa : minimal_dfa(nfa, budget), budget);
}

}  // namespace

Nfa Operation::apply(const std::vector<Nfa>& operands, const Budget& budget) const {
  if (on_one != nullptr) return paid_for(on_one(operands[0], budget), budget);
  Nfa result = operands[0];
  for (const Nfa& operand : std::span(operands).subspan(1))
    result = paid_for(on_two(result, operand, budget), budget);
  return result;
}

std::span<const Operation> operations() {
  static const std::vector<Operation> table{
      {"union", nullptr, [](const Nfa& a, const Nfa& b, const Budget&) { return unite(a, b); },
       true},
      {"intersect", nullptr, intersect, true},
      {"concat", nullptr,
       [](const Nfa& a, const Nfa& b, const Budget&) { return concatenate(a, b); }, true},
      {"difference", nullptr, difference},
      {"avoid", nullptr, avoid},
      {"left_quotient", nullptr, left_quotient},
      {"right_quotient", nullptr, right_quotient},
      {"complement", complement},
      {"star", [](const Nfa& n, const Budget&) { return star(n); }},
      {"reverse", [](const Nfa& n, const Budget&) { return reverse(n); }},
      {"prefix", [](const Nfa& n, const Budget&) { return prefix(n); }},
      {"suffix", [](const Nfa& n, const Budget&) { return suffix(n); }},
      {"substring", [](const Nfa& n, const Budget&) { return substring(n); }},
      {"cycle", cycle_of},
      {"flip", [](const Nfa& n, const Budget&) { return flip(n); }},
  };
  return table;
}

const Operation* operation_named(std::string_view name) {
  const auto found = std::ranges::find(operations(), name, &Operation::name);
  return found == operations().end() ? nullptr : &*found;
}

}  // namespace nerode::logic
