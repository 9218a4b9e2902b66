// An answer that is indented too far becomes the last key of something in the answer above it.
#pragma once

#include <functional>

#include "text/yaml/sections.hpp"

namespace nerode::grader {

/// Takes such answers out of the section, in order. `is_open_id` says whether a key is the id of a
/// problem that has no answer, and can be nothing else in this section.
std::vector<Section> lift_swallowed(Section& section,
                                    const std::function<bool(const std::string&)>& is_open_id);

}  // namespace nerode::grader
