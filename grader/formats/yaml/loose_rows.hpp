// Rows that lost their indentation, or were indented with a tab that is too narrow, stand beside
// `transitions` and not under it. They can only be its rows.
#pragma once

#include "text/yaml/node.hpp"

namespace nerode::grader {

/// Whether the entry, which comes after the automaton, is one of its rows or a part of one.
bool is_loose_row(const Node& automaton, const Node& key, const Node& value);

/// The automaton with its loose rows under `transitions`, if it has any.
std::optional<Node> with_rows_gathered(const Node& automaton, Notes& notes);

/// Whether any scalar within the node is this name.
bool mentions(const Node& node, std::string_view name);

}  // namespace nerode::grader
