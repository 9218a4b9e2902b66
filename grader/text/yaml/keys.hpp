// A key of a map, declared once. The reader checks a file against it, and the JSON Schemas and the
// answer sheet are made from it.
#pragma once

#include "text/strings.hpp"

namespace nerode::grader {

struct Key {
  enum class Use : std::uint8_t {
    optional,
    needed,
    /// It is allowed, but says nothing of what the map is: a title, or a note for a reader.
    ignored,
  };

  std::string name;
  /// The JSON Schema of its value.
  std::string schema = "{}";
  /// What an editor shows.
  std::string description;
  Use use = Use::optional;
  Strings choices;
  std::uint64_t least = 0;
  std::uint64_t most = 0;
  /// What stands beside it on the answer sheet.
  std::string comment;

  Key needed() const { return with(&Key::use, Use::needed); }
  Key described(std::string text) const { return with(&Key::description, std::move(text)); }
  Key commented(std::string text) const { return with(&Key::comment, std::move(text)); }

 private:
  template <typename Value>
  Key with(Value Key::* member, Value value) const {
    Key key = *this;
    key.*member = std::move(value);
    return key;
  }
};

using Keys = std::vector<Key>;

Key choice_key(std::string name, Strings choices);
Key whole_number_key(std::string name, std::uint64_t least = 0, std::uint64_t most = 1'000'000'000);
Key number_key(std::string name, std::uint64_t most);
Key flag_key(std::string name);
Key ignored_key(std::string name);
/// Among a schema's keys, this stands for all the others.
inline constexpr const char* any_other_key = "*";
Keys keys_called(const Strings& names);
Keys operator+(Keys first, const Keys& second);
Strings names_of(const Keys& keys);

/// Pieces of JSON Schema, as text.
namespace schema {

inline constexpr const char* text = R"({"$ref": "#/definitions/text"})";
inline constexpr const char* words = R"({"$ref": "#/definitions/words"})";
inline constexpr const char* language = R"({"$ref": "#/definitions/language"})";
inline constexpr const char* automaton = R"({"$ref": "#/definitions/automaton"})";

std::string any_of(const Strings& schemas);
std::string or_blank(const std::string& schema);
/// With no limit if `most` is 0.
std::string list_of(const std::string& item, std::size_t least = 0, std::size_t most = 0);
std::string map_of(const std::string& value);
std::string object(const Keys& keys, std::size_t fewest_keys = 1);

}  // namespace schema

}  // namespace nerode::grader
