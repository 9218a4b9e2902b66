#include "formats/yaml/loose_rows.hpp"

#include <set>

#include "formats/yaml/automaton_keys.hpp"
#include "formats/yaml/state_names.hpp"

namespace nerode::grader {
namespace {

using Names = std::set<std::string>;

void add_names(const Node& node, Names& names) {
  if (const auto typed = node.as_typed()) names.insert(name_identity(typed->text));
  for (const Node& item : node.items)
    add_names(item, names);
}

/// The index of the value of `transitions` among the map's items.
std::optional<std::size_t> table_index(const Node& automaton) {
  for (std::size_t i = 0; automaton.is_map() && i + 1 < automaton.items.size(); i += 2)
    if (part_named(automaton.items[i].text) == Part::transitions) return i + 1;
  return std::nullopt;
}

bool has_cells(const Node& value) { return value.is_map() && !value.is_set(); }

class RowGatherer {
 public:
  RowGatherer(const Node& automaton, std::size_t table)
      : automaton_(automaton), table_(table), began_empty_(automaton.items[table].is_empty()) {
    for (std::size_t i = 1; i < automaton.items.size(); i += 2) {
      add_names(automaton.items[i], names_);
      if (i < table) given_.insert(part_named(automaton.items[i - 1].text));
    }
  }

  std::optional<Node> gather(Notes& notes) {
    const auto items = std::span(automaton_.items);
    Node result{Node::Kind::map, "", automaton_.place, {items.begin(), items.begin() + table_ + 1}};
    for (std::size_t i = table_ + 1; i + 1 < items.size(); i += 2) {
      Node& table = result.items[table_];
      Node* into = is_cell(items[i], items[i + 1]) ? &table.items.back() : nullptr;
      if (into == nullptr && is_row(items[i], items[i + 1])) {
        into = &table;
        row_is_open_ = items[i + 1].is_empty();
        notes.note(items[i].place,
                   "the rows are not indented under `transitions`; they were read as if they were");
        has_gathered_ = true;
      } else if (into == nullptr) {
        into = &result;
        row_is_open_ = false;
      }
      into->kind = Node::Kind::map;
      into->items.insert(into->items.end(), {items[i], items[i + 1]});
    }
    return has_gathered_ ? std::optional(std::move(result)) : std::nullopt;
  }

 private:
  /// `0: q1`, after `q0:` with nothing under it.
  bool is_cell(const Node& key, const Node& value) const {
    const auto target = value.as_typed();
    return row_is_open_ && target && !part_named(key.text) && !contains(target->text, ":") &&
           (character_count(key.text) <= 3 || contains(key.text, ",") || key.text == "epsilon");
  }

  /// `q0`, `s` and `A` are keys of an automaton, and names of states as well.
  bool is_row(const Node& key, const Node& value) const {
    const auto part = part_named(key.text);
    const bool is_state = names_.contains(name_identity(key.text));
    if (has_cells(value)) return part != Part::states ? is_state || began_empty_ : is_state;
    if (value.is_empty() || (value.is_map() && value.items.empty()))
      return is_state && (!part || given_.contains(part) || character_count(key.text) <= 2);
    return !part && (began_empty_ || has_gathered_) && contains(key.text, ",");
  }

  const Node& automaton_;
  std::size_t table_;
  bool began_empty_;
  Names names_;
  std::set<std::optional<Part>> given_;
  bool has_gathered_ = false;
  bool row_is_open_ = false;
};

}  // namespace

bool mentions(const Node& node, std::string_view name) {
  const auto typed = node.as_typed();
  return (typed && name_identity(typed->text) == name_identity(name)) ||
         std::ranges::any_of(node.items, [&](const Node& item) { return mentions(item, name); });
}

bool is_loose_row(const Node& automaton, const Node& key, const Node& value) {
  const auto table = table_index(automaton);
  if (!table || automaton.items[*table].is_list()) return false;
  if (value.is_empty() || (value.is_map() && value.items.empty()))
    return mentions(automaton, key.text);
  const auto is_cell = [](const Entry& cell) {
    const bool is_key = character_count(cell.key.text) > 1 && part_named(cell.key.text);
    return !is_key && !has_cells(cell.value);
  };
  const auto leads_to_a_state = [&](const Entry& cell) {
    const auto target = cell.value.as_typed();
    return target && (target->text == key.text || mentions(automaton, target->text));
  };
  return has_cells(value) && std::ranges::all_of(value.entries(), is_cell) &&
         (mentions(automaton, key.text) || std::ranges::any_of(value.entries(), leads_to_a_state));
}

std::optional<Node> with_rows_gathered(const Node& automaton, Notes& notes) {
  const auto table = table_index(automaton);
  if (!table || *table + 1 == automaton.items.size()) return std::nullopt;
  const Node& rows = automaton.items[*table];
  if (!rows.is_empty() && !has_cells(rows)) return std::nullopt;
  return RowGatherer(automaton, *table).gather(notes);
}

}  // namespace nerode::grader
