#include "text/yaml/keys.hpp"

namespace nerode::grader {
namespace {

std::string json_string(const std::string& text) {
  return '"' + replaced(replaced(text, "\\", "\\\\"), "\"", "\\\"") + '"';
}

Key ranged_key(std::string name, const char* type, std::uint64_t least, std::uint64_t most) {
  return {
      .name = std::move(name),
      .schema = fmt::format(R"({{"type": "{}", "minimum": {}, "maximum": {}}})", type, least, most),
      .least = least,
      .most = most};
}

}  // namespace

Key choice_key(std::string name, Strings choices) {
  return {.name = std::move(name),
          .schema = R"({"enum": [")" + join(choices, R"(", ")") + R"("]})",
          .choices = std::move(choices)};
}

Key whole_number_key(std::string name, std::uint64_t least, std::uint64_t most) {
  return ranged_key(std::move(name), "integer", least, most);
}

Key number_key(std::string name, std::uint64_t most) {
  return ranged_key(std::move(name), "number", 0, most);
}

Key flag_key(std::string name) { return {std::move(name), R"({"type": "boolean"})"}; }

Key ignored_key(std::string name) { return {.name = std::move(name), .use = Key::Use::ignored}; }

Keys keys_called(const Strings& names) {
  return mapped(names, [](const std::string& name) { return Key{name}; });
}

Keys operator+(Keys first, const Keys& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Strings names_of(const Keys& keys) { return mapped(keys, &Key::name); }

std::string schema::any_of(const Strings& schemas) {
  return R"({"anyOf": [)" + join(schemas, ", ") + "]}";
}

std::string schema::or_blank(const std::string& schema) {
  return any_of({schema, R"({"type": "null"})"});
}

std::string schema::list_of(const std::string& item, std::size_t least, std::size_t most) {
  return fmt::format(R"({{"type": "array", "items": {}, "minItems": {}{}}})", item, least,
                     most == 0 ? "" : fmt::format(R"(, "maxItems": {})", most));
}

std::string schema::map_of(const std::string& value) {
  return R"({"type": "object", "additionalProperties": )" + value + "}";
}

std::string schema::object(const Keys& keys, std::size_t fewest_keys) {
  Strings properties;
  Strings needed;
  for (const Key& key : keys) {
    if (key.name == any_other_key) continue;
    // Beside `$ref`, a description would be passed over.
    properties.push_back(json_string(key.name) + ": " +
                         (key.description.empty()
                              ? key.schema
                              : fmt::format(R"({{"description": {}, "allOf": [{}]}})",
                                            json_string(key.description), key.schema)));
    if (key.use == Key::Use::needed) needed.push_back(json_string(key.name));
  }
  return fmt::format(
      R"({{"type": "object", "properties": {{{}}}, "required": [{}], "minProperties": {}, "additionalProperties": {}}})",
      join(properties, ", "), join(needed, ", "), fewest_keys, properties.size() < keys.size());
}

}  // namespace nerode::grader
