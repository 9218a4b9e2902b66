#include "formats/editors/saved.hpp"

namespace nerode::grader {
namespace {

const Node* only_value(const Node& object, std::string_view key) {
  const Node* found = nullptr;
  for (const auto& [name, value] : object.entries())
    if (name.text == key && std::exchange(found, &value) != nullptr)
      fail(name.place, code(key) + " is given twice", save_from_the_editor);
  return found;
}

}  // namespace

const Node& part_of(const Node& object, std::string_view key) {
  const Node* value = only_value(object, key);
  if (value == nullptr)
    fail(object.place, fmt::format("this has no {}", code(key)), save_from_the_editor);
  return *value;
}

std::span<const Node> list_under(const Node& object, std::string_view key) {
  const Node& list = part_of(object, key);
  if (!list.is_list()) fail(list.place, code(key) + " is not a list", save_from_the_editor);
  for (const Node& item : list.items)
    if (item.is_empty() || item.is_null_word())
      fail(item.place, "an item of this list is empty", save_from_the_editor);
  return list.items;
}

Token text_under(const Node& object, std::string_view key) {
  const Node& value = part_of(object, key);
  if (!value.is_scalar() || value.is_null_word())
    fail(value.place, code(key) + " is not text or a number", save_from_the_editor);
  return {value.text, value.place};
}

Token optional_text_under(const Node& object, std::string_view key) {
  const Node* value = only_value(object, key);
  return value == nullptr || value->is_null_word() ? Token{"", object.place}
                                                   : text_under(object, key);
}

bool flag_under(const Node& object, std::string_view key) {
  const Token flag = optional_text_under(object, key);
  if (!flag.text.empty() && !is_among(flag.text, "true false"))
    fail(flag.place, code(key) + " is neither `true` nor `false`", save_from_the_editor);
  return flag.text == "true";
}

void expect_keys(const Node& object, std::string_view keys, Notes& notes) {
  for (const auto& [key, value] : object.entries())
    if (!is_among(key.text, keys))
      notes.warn(key.place, fmt::format("the key {} is ignored", code(key.text)));
}

}  // namespace nerode::grader
