// YAML as a small tree with places. yaml-cpp's own tree is not used: it keeps duplicate keys
// without a word, retypes scalars, and loads an alias to itself as a cycle.
#pragma once

#include "text/diagnostic.hpp"

namespace nerode::grader {

struct Node;

struct Entry {
  const Node& key;
  const Node& value;
};

struct Node {
  /// `absent` is the value of a key that has no colon, as in `{q0, q1}`.
  enum class Kind : std::uint8_t { empty, absent, scalar, list, map };

  Kind kind = Kind::empty;
  /// A scalar is always text: `01`, `no` and `null` are not retyped.
  std::string text;
  Place place;
  /// A list's items; or a map's keys and values in turn, with every duplicate.
  std::vector<Node> items;

  bool is_empty() const { return kind == Kind::empty || kind == Kind::absent; }
  bool is_scalar() const { return kind == Kind::scalar; }
  bool is_list() const { return kind == Kind::list; }
  bool is_map() const { return kind == Kind::map; }
  /// Braces round keys that have no values, or round nothing.
  bool is_set() const;
  /// `null` or `~`, without quotes.
  bool is_null_word() const;

  void add(Node key, Node value) {
    items.push_back(std::move(key));
    items.push_back(std::move(value));
  }
  /// Nothing unless this is a map.
  std::vector<Entry> entries() const;
  /// The value of the first key that is `key` when both are `folded`.
  const Node* find(std::string_view key) const;

  /// A scalar's text. For `[01]` or `{a, b}`, which YAML took for a collection, the text as it
  /// was typed. Nothing for any other collection.
  std::optional<Token> as_typed() const;
  /// `as_typed`, or an InputError that says what was wanted here.
  Token token(std::string_view wanted) const;
};

/// The tree as YAML again, for a person to read.
std::string yaml_text(const Node& node);

/// The map without the keys that are one of the words when they are `folded`.
Node without_keys(const Node& map, std::string_view words);

// For a reader that puts a tree together from text of another kind.
inline Node scalar_node(const Token& token) {
  return {Node::Kind::scalar, token.text, token.place};
}
/// It stands at the end of the file, so that nothing is taken for its text as it was typed.
inline Node list_node(const SourcePointer& source, std::vector<Node> items = {}) {
  return {Node::Kind::list, "", {source, source ? source->text().size() : 0}, std::move(items)};
}
inline Node map_node(const Place& place, std::vector<Node> keys_and_values = {}) {
  return {Node::Kind::map, "", place, std::move(keys_and_values)};
}

}  // namespace nerode::grader
