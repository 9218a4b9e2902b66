// A YAML map whose keys are all known, read strictly: an unknown or repeated key is an error.
#pragma once

#include <algorithm>

#include "yaml/node.hpp"

namespace nerode::grader {

class Fields {
 public:
  /// `what` names the map in messages: "a problem". The node must outlive this.
  Fields(const Node& map, std::string what, const Strings& keys);

  const Place& place() const { return map_->place; }
  /// A key without a value counts as absent.
  const Node* find(std::string_view key) const;
  const Node& require(std::string_view key) const;

  std::optional<Token> text(std::string_view key) const;
  std::optional<std::uint64_t> whole_number(std::string_view key, std::uint64_t least = 0,
                                            std::uint64_t most = 1'000'000'000) const;
  std::optional<double> number(std::string_view key, double most) const;
  bool flag(std::string_view key) const;

  /// The value of the enumeration whose index is that of the text among `names`.
  template <typename Enum>
  Enum choice(std::string_view key, const Strings& names, Enum otherwise) const {
    const auto chosen = text(key);
    return chosen ? static_cast<Enum>(index_among(*chosen, key, names)) : otherwise;
  }

  static std::size_t index_among(const Token& chosen, std::string_view key, const Strings& names);

 private:
  const Node* map_;
  std::string what_;
};

/// The items of a list or a set; or the node itself, as a list of one.
std::vector<const Node*> items_of(const Node& node);

}  // namespace nerode::grader
