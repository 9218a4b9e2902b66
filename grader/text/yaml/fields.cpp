#include "text/yaml/fields.hpp"

#include <map>

namespace nerode::grader {
namespace {

/// Whether the key at this place is followed by something like `#0*`.
bool is_before_tight_hash(const Place& key) {
  if (!key.source) return false;
  const std::string_view rest = std::string_view(key.source->text()).substr(key.offset);
  const std::size_t at = rest.find_first_not_of(' ', rest.find(':') + 1);
  return at != std::string_view::npos && rest[at] == '#' && !rest.substr(at).starts_with("# ");
}

}  // namespace

Fields::Fields(const Node& map, std::string what, Keys keys)
    : map_(&map), what_(std::move(what)), keys_(std::move(keys)) {
  const Strings names = names_of(keys_);
  if (!map.is_map()) {
    fail(map.place, fmt::format("{} must be keys with values", what_),
         "its keys are " + listed_as_code(names, "and"));
  }
  std::map<std::string, std::size_t> lines;
  for (const auto& [key, value] : map.entries()) {
    if (std::ranges::count(names, folded(key.text), folded) == 0) {
      const bool is_cut_text = value.kind == Node::Kind::absent;
      fail(key.place, fmt::format("{} is not a key of {}", code(key.text), what_),
           is_cut_text
               ? "if it belongs to the text before the comma, put that text in quotes"
               : did_you_mean(key.text, names, "its keys are " + listed_as_code(names, "and")));
    }
    const auto [earlier, is_new] = lines.emplace(folded(key.text), key.place.line());
    if (!is_new) {
      fail(key.place,
           fmt::format("{} is given twice, on line {} and on line {}", code(key.text),
                       earlier->second, key.place.line()),
           "keep one");
    }
  }
}

const Key& Fields::declared(std::string_view key) const {
  return keys_.at(
      static_cast<std::size_t>(std::ranges::find(keys_, key, &Key::name) - keys_.begin()));
}

const Node* Fields::find(std::string_view key) const {
  const Node* value = map_->find(key);
  return value == nullptr || value->is_empty() ? nullptr : value;
}

const Node& Fields::require(std::string_view key) const {
  const Node* value = find(key);
  if (value == nullptr) {
    const Node* blank = map_->find(key);
    if (blank != nullptr && is_before_tight_hash(blank->place)) {
      fail(blank->place,
           fmt::format("the value of {} starts with `#`, so it is a comment", code(key)),
           "put it in single quotes");
    }
    fail(blank != nullptr ? blank->place : place(), fmt::format("{} needs {}", what_, code(key)),
         fmt::format("add `{}:` with its value", key));
  }
  return *value;
}

std::optional<Token> Fields::text(std::string_view key) const {
  const Node* value = find(key);
  return value == nullptr ? std::nullopt : std::optional(value->token("text"));
}

std::uint64_t Fields::whole_number(const Token& written, const Key& key) {
  const auto value = to_number(written.text);
  if (!value || *value < key.least || *value > key.most) {
    fail(written.place, fmt::format("{} cannot be {}", code(key.name), code(written.text)),
         fmt::format("give a whole number from {} to {}", key.least, key.most));
  }
  return *value;
}

std::optional<std::uint64_t> Fields::whole_number(std::string_view key) const {
  const auto written = text(key);
  return written ? std::optional(whole_number(*written, declared(key))) : std::nullopt;
}

std::optional<double> Fields::number(std::string_view key) const {
  const auto written = text(key);
  if (!written) return std::nullopt;
  const auto value = to_decimal(written->text);
  const std::uint64_t most = declared(key).most;
  if (!value || *value > static_cast<double>(most)) {
    fail(written->place, fmt::format("{} cannot be {}", code(key), code(written->text)),
         fmt::format("give a number from 0 to {}, such as 0.5", most));
  }
  return value;
}

bool Fields::flag(std::string_view key) const {
  const auto written = text(key);
  if (!written) return false;
  const std::string value = folded(written->text);
  if (value == "yes" || value == "no") return value == "yes";
  return index_among(*written, choice_key(std::string(key), {"false", "true"})) == 1;
}

std::size_t Fields::index_among(const Token& chosen, const Key& key) {
  const Strings& names = key.choices;
  const auto found = std::ranges::find(names, folded(chosen.text), folded);
  if (found == names.end()) {
    fail(chosen.place, fmt::format("{} cannot be {}", code(key.name), code(chosen.text)),
         did_you_mean(chosen.text, names, "choose " + listed_as_code(names, "or")));
  }
  return static_cast<std::size_t>(found - names.begin());
}

std::vector<const Node*> items_of(const Node& node) {
  if (!node.is_list() && !node.is_set())
    return node.is_empty() ? std::vector<const Node*>() : std::vector{&node};
  std::vector<const Node*> items;
  for (std::size_t i = 0; i < node.items.size(); i += node.is_list() ? 1 : 2)
    items.push_back(&node.items[i]);
  return items;
}

}  // namespace nerode::grader
