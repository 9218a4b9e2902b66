// The constructions on NFAs, in each of the ways that the usual textbooks draw them.
#pragma once

#include <nerode/engine/nfa.hpp>
#include <nerode/engine/regex.hpp>

#include "formats/written.hpp"

namespace nerode::grader {

enum class Method : std::uint8_t { thompson, union_of, concat, star, reverse, remove_epsilon };

// In each list, Sipser's way comes first.

/// The regex has no extended operator.
std::vector<Nfa> thompson_variants(const Regex& regex, const Alphabet& alphabet);
/// The states of the given automata keep their names.
std::vector<NamedNfa> variants_of(Method method, const std::vector<NamedNfa>& given);

/// As one automaton, with nothing between them.
NamedNfa side_by_side(const std::vector<NamedNfa>& parts);

}  // namespace nerode::grader
