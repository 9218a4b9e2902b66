// Conversions with their working, set out as a lecturer would on the board.
#pragma once

#include <nerode/engine/budget.hpp>

#include "formats/written.hpp"

namespace nerode::grader {

// Each function adds its working to `working`, unless that is null.

/// The subset construction. The states are named as sets.
NamedNfa by_subsets(const NamedNfa& machine, const Budget& budget, std::string* working);

/// Moore's rounds on a complete DFA. Each state is named after the first that it stands for.
NamedNfa by_merging(const NamedNfa& dfa, const Budget& budget, std::string* working);

Regex by_elimination(const NamedNfa& machine, Notation notation, const Budget& budget,
                     std::string* working);
Regex by_kleenes_table(const NamedNfa& machine, Notation notation, const Budget& budget,
                       std::string* working);

/// → marks a start, and * an accepting state.
std::string transition_table(const NamedNfa& machine);

}  // namespace nerode::grader
