#include "text/yaml/node.hpp"

#include <algorithm>

#include "text/yaml/scanning.hpp"

namespace nerode::grader {

bool Node::is_set() const {
  for (std::size_t i = 1; i < items.size(); i += 2)
    if (items[i].kind != Kind::absent) return false;
  return is_map();
}

bool Node::is_null_word() const {
  return is_scalar() && is_null_spelling(text) && place.source &&
         std::string_view(place.source->text()).substr(place.offset).starts_with(text);
}

std::vector<Entry> Node::entries() const {
  std::vector<Entry> all;
  all.reserve(items.size() / 2);
  for (std::size_t i = 0; is_map() && i + 1 < items.size(); i += 2)
    all.push_back({items[i], items[i + 1]});
  return all;
}

const Node* Node::find(std::string_view key) const {
  const std::string wanted = folded(key);
  for (const Entry& entry : entries())
    if (folded(entry.key.text) == wanted) return &entry.value;
  return nullptr;
}

std::optional<Token> Node::as_typed() const {
  if (is_scalar()) return Token{text, place};
  if (!place.source || !(is_list() || is_set())) return std::nullopt;
  const std::string_view raw = std::string_view(place.source->text()).substr(place.offset);
  const auto length =
      raw.starts_with('[') || raw.starts_with('{') ? bracketed_length(raw) : std::nullopt;
  if (!length) return std::nullopt;
  return Token{std::string(raw.substr(0, *length)), place};
}

Token Node::token(std::string_view wanted) const {
  if (auto typed = as_typed()) return *typed;
  const char* found = is_list() ? "a list" : "keys and values";
  fail(place, fmt::format("expected {}, but found {}", wanted, is_empty() ? "nothing" : found),
       fmt::format("write {} here, in single quotes if it holds `:`, `#` or brackets", wanted));
}

}  // namespace nerode::grader
