// Lists made from other lists. C++20's views cannot be collected into one.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace nerode::grader {

/// What `make` gives for each item, in order.
template <typename Range, typename Make = std::identity>
auto mapped(const Range& items, const Make& make = {}) {
  std::vector<std::decay_t<decltype(std::invoke(make, *std::begin(items)))>> made;
  if constexpr (requires { items.size(); }) made.reserve(items.size());
  for (const auto& item : items)
    made.push_back(std::invoke(make, item));
  return made;
}

template <typename Item>
void append(std::vector<Item>& items, std::vector<Item> more) {
  std::ranges::move(more, std::back_inserter(items));
}

}  // namespace nerode::grader
