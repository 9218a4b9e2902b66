// Automata that were made by hand come in many shapes: in a wrapper, with keys of their own, with
// states that are objects. Each is rewritten as the usual one.
#pragma once

#include "formats/draft.hpp"
#include "formats/yaml/automaton_keys.hpp"

namespace nerode::grader {

enum class RecordRole : std::uint8_t { from, label, to, other };
/// What a key of a transition, or the heading of a column, most likely holds.
RecordRole role_of_key(std::string_view key);

/// `start` for `isInitial`, and `accept` for `final`: the keys by which a state marks itself.
std::optional<Part> flag_named(std::string_view spelling);

bool has_automaton_shape(const Node& node);
/// Nothing if it has the usual shape already. Throws InputError.
std::optional<Node> in_usual_shape(const Node& node, Notes& notes);

/// Takes the flags and the moves out of states that are objects, and puts them under the usual
/// keys.
void flatten_states(Node& automaton, Notes& notes);
/// The value of the part, under any of its usual keys.
Node* value_of(Node& automaton, Part part);

}  // namespace nerode::grader
