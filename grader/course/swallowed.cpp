#include "course/swallowed.hpp"

#include "formats/yaml/automaton_keys.hpp"

namespace nerode::grader {
namespace {

std::size_t times_named(const Node& node, std::string_view name) {
  std::size_t count = node.text == name ? 1 : 0;
  for (const Node& item : node.items)
    count += times_named(item, name);
  return count;
}

std::size_t start_of_its_line(const Node& key) {
  return key.place.source->start_of_line(key.place.line());
}

/// A state may be called as a problem is. But it is named more than once, or has a row for a value.
bool stands_alone(const Node& key, const Node& value, const Node& answer) {
  const std::size_t line = start_of_its_line(key);
  const std::string_view text = key.place.source->text();
  const bool is_row = value.is_map() && !has_automaton_keys(value) && has_automaton_keys(answer);
  return trimmed(text.substr(line, key.place.offset - line)).empty() && !value.is_empty() &&
         !is_row && times_named(answer, key.text) == 1;
}

}  // namespace

std::vector<Section> lift_swallowed(Section& section,
                                    const std::function<bool(const std::string&)>& is_open_id) {
  std::vector<Section> lifted;
  for (Node* map = &section.value; map->is_map() && !map->items.empty();) {
    const Node& key = map->items[map->items.size() - 2];
    if (folded(key.text) == "for") break;
    if (!is_open_id(key.text) || !stands_alone(key, map->items.back(), section.value)) {
      map = &map->items.back();
      continue;
    }
    const Span span{start_of_its_line(key), section.span.end};
    section.span.end = span.begin;
    Section own{{key.text, key.place}, span, std::move(map->items.back())};
    own.notes.note(key.place, "this answer is indented too far, and was read as if it were not");
    lifted.insert(lifted.begin(), std::move(own));
    map->items.resize(map->items.size() - 2);
    if (map->items.empty()) map->kind = Node::Kind::empty;
  }
  return lifted;
}

}  // namespace nerode::grader
