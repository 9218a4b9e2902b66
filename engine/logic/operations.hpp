// The operations on languages, by the names that they have as keys and as functions.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>
#include <string_view>

namespace nerode::logic {

struct Operation {
  std::string_view name;
  /// One of these is set.
  Nfa (*on_one)(const Nfa&, const Budget&) = nullptr;
  Nfa (*on_two)(const Nfa&, const Nfa&, const Budget&) = nullptr;
  /// Whether it folds over any number of languages.
  bool takes_many = false;

  /// Most constructions copy their operands and take no budget, so the copies are paid for here.
  Nfa apply(const std::vector<Nfa>& operands, const Budget& budget) const;
};

std::span<const Operation> operations();
/// Null if there is none.
const Operation* operation_named(std::string_view name);

}  // namespace nerode::logic
