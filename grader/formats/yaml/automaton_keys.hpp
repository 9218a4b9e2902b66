// The spellings that people use for the five parts of an automaton.
#pragma once

#include "text/yaml/keys.hpp"
#include "text/yaml/node.hpp"

namespace nerode::grader {

enum class Part : std::uint8_t { states, alphabet, start, accept, transitions };

std::optional<Part> part_named(std::string_view key);

/// Whether a YAML map has any of an automaton's own keys.
bool has_automaton_keys(const Node& node);

/// In their usual spellings.
Keys automaton_keys();

}  // namespace nerode::grader
