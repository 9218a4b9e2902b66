// The spellings that people use for the five parts of an automaton.
#pragma once

#include "formats/draft.hpp"
#include "text/yaml/keys.hpp"
#include "text/yaml/node.hpp"

namespace nerode::grader {

enum class Part : std::uint8_t { states, alphabet, start, accept, transitions };

std::optional<Part> part_named(std::string_view key);

/// A key whose value is for a reader or a drawing, and is no part of the machine.
bool is_remark_key(std::string_view key);

/// Whether a YAML map has any of an automaton's own keys.
bool has_automaton_keys(const Node& node);

/// In their usual spellings.
Keys automaton_keys();

/// One that `has_automaton_keys`.
AutomatonDraft read_yaml_automaton(const Node& node, Notes& notes, const Naming& naming);

}  // namespace nerode::grader
