// Where the arrows of a picture on a grid go, so that they keep clear of states and labels.
#pragma once

#include "formats/diagram.hpp"

namespace nerode::grader {

/// In centimetres.
inline constexpr double column_width = 2.8;
inline constexpr double row_height = 2.4;

/// For each arrow, TikZ's options for its edge.
Strings routes_for(const std::vector<Arrow>& arrows, const std::vector<GridPoint>& layout);

}  // namespace nerode::grader
