#pragma once

#include <optional>

#include "nfa_equivalence.hpp"

namespace nerode {

/// A certificate of equality, if each NFA can match the other's every move with one of its own.
/// That takes no subsets, and it is the usual case when both come from the same idea. Nothing says
/// nothing: the languages may still be equal. It uses a small part of the budget at most.
std::optional<MutualInclusion> certificate_by_simulation(const Nfa& first, const Nfa& second,
                                                         const Budget& budget,
                                                         Question question = Question::equal);

/// Roughly the steps that it takes.
std::uint64_t simulation_cost(const Nfa& first, const Nfa& second);

}  // namespace nerode
