// The parts of the JSON that an editor saved. Each function throws InputError if a part is not
// there, or is of another kind, since the file has then been changed by hand.
#pragma once

#include <span>

#include "formats/draft_builder.hpp"
#include "formats/list.hpp"

namespace nerode::grader {

inline constexpr const char* save_from_the_editor = "save the file again from the editor";

const Node& part_of(const Node& object, std::string_view key);
std::span<const Node> list_under(const Node& object, std::string_view key);
Token text_under(const Node& object, std::string_view key);
/// Empty if it is left out, or is `null`.
Token optional_text_under(const Node& object, std::string_view key);
/// False if it is left out.
bool flag_under(const Node& object, std::string_view key);
/// The id of an item that others refer to by its position.
inline Token position_of(const Node& item, std::span<const Node> list) {
  return {std::to_string(&item - list.data()), item.place};
}
/// Warns of each key but these, which have spaces between them.
void expect_keys(const Node& object, std::string_view keys, Notes& notes);

}  // namespace nerode::grader
