#pragma once

#include <nerode/properties/domain.hpp>

namespace nerode::properties {

/// Collects tiers until one would pass the limit. Sizes are announced before the values are built,
/// because the first tier that is too large can be astronomically so.
template <typename T>
class TierList {
 public:
  explicit TierList(std::size_t limit) : room_(static_cast<double>(limit)) {}

  /// The first tier always fits, and after one that does not, none does.
  bool fits(double count) {
    room_ -= count;
    return room_ >= 0 || tiers_.empty();
  }

  void add(std::string bound, std::vector<T> values) {
    tiers_.push_back({std::move(bound), std::move(values)});
  }

  const std::vector<Tier<T>>& tiers() const { return tiers_; }

 private:
  double room_;
  std::vector<Tier<T>> tiers_;
};

inline std::string up_to(std::size_t count, const std::string& noun) {
  return "up to " + std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

/// Moves to the next list of digits, each below `base`. False after the last.
inline bool count_up(std::vector<std::size_t>& digits, std::size_t base) {
  for (std::size_t& digit : digits) {
    if (++digit < base) return true;
    digit = 0;
  }
  return false;
}

/// The number that a symbol has once `dropped` is gone. Not for `dropped` itself.
inline Symbol renumbered(Symbol a, Symbol dropped) {
  return a != epsilon && a > dropped ? Symbol{a - 1} : a;
}

}  // namespace nerode::properties
