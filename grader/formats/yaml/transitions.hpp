// The shapes in which people write δ in YAML.
#pragma once

#include "formats/yaml/state_names.hpp"

namespace nerode::grader {

/// Every state that has a row becomes known before any target is read.
std::vector<DraftTransition> read_transitions(const Node& table, StateNames& states,
                                              const std::optional<Strings>& alphabet, Notes& notes);

}  // namespace nerode::grader
