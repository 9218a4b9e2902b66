#pragma once

#include <nerode/engine/minimize.hpp>

namespace nerode {

/// The coarsest refinement of `initial` that a complete DFA's transitions respect.
/// The blocks of `initial` and of the result are numbered from 0, without gaps.
Partition refine_by_hopcroft(const Dfa& dfa, Partition initial, const Budget& budget);

}  // namespace nerode
