// Automata and words that are drawn for the variants of a problem. All of one kind have the same
// sizes.
#pragma once

#include <random>

#include "formats/written.hpp"
#include "text/yaml/keys.hpp"

namespace nerode::grader {

/// The standard fixes this engine's numbers, but not those of its distributions, so none is used.
using Random = std::mt19937_64;

Keys random_value_keys();

/// Each call of the result draws one value, as `{dfa: 4}` or its like describes it. Both throw
/// InputError.
std::function<Node(Random&)> random_values(const Node& description, const Alphabet& alphabet,
                                           Random& random);

}  // namespace nerode::grader
