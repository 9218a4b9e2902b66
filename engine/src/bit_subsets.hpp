#pragma once

#include "lazy_dfa.hpp"

namespace nerode {

/// The same DFA as `LazyDfa::finish`, state for state, with each subset as a few machine words.
/// Nothing if too many states matter for that.
std::optional<Dfa> determinize_with_bits(SubsetStepper& stepper, const Budget& budget);

}  // namespace nerode
