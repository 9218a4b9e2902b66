// A domain is what a theorem's variable ranges over. It can list its small values, draw a random
// one, propose smaller ones, and write one down. All the variables of a case share one alphabet.
#pragma once

#include <any>
#include <functional>
#include <nerode/engine/alphabet.hpp>

namespace nerode::properties {

/// Random numbers from RapidCheck, without its headers.
class Dice {
 public:
  Dice(std::function<std::uint64_t()> next, std::size_t size)
      : next_(std::move(next)), size_(size) {}

  /// From 0 to `count` - 1.
  std::size_t below(std::size_t count) { return count == 0 ? 0 : next_() % count; }
  bool chance(std::size_t percent) { return below(100) < percent; }
  /// From `least` to `most`. Early cases of a run stay near `least`, and later ones favour `most`.
  std::size_t scaled(std::size_t least, std::size_t most);

 private:
  std::function<std::uint64_t()> next_;
  std::size_t size_;
};

/// The values of one size.
template <typename T>
struct Tier {
  /// What this tier and all before it amount to: "complete DFAs of up to 3 states".
  std::string bound;
  std::vector<T> values;
};

template <typename T>
struct Domain {
  /// The first tier, and as many more as keep the number of values within `limit`.
  std::function<std::vector<Tier<T>>(const Alphabet&, std::size_t limit)> enumerate;
  std::function<T(Dice&, const Alphabet&)> draw;
  /// Values that are strictly simpler, the simplest first.
  std::function<std::vector<T>(const T&)> shrink;
  /// A YAML document.
  std::function<std::string(const T&, const Alphabet&)> show;
  /// Optional: the nearest value over `narrow`, which is its alphabet less the symbol `dropped`.
  std::function<T(const T&, Symbol dropped, const Alphabet& narrow)> without_symbol;
};

/// The same domain with its type hidden, so that the runner need not be a template.
template <typename T>
Domain<std::any> erase_type(const Domain<T>& typed) {
  const auto all = [](const std::vector<T>& values) {
    return std::vector<std::any>(values.begin(), values.end());
  };
  Domain<std::any> erased;
  erased.enumerate = [=](const Alphabet& alphabet, std::size_t limit) {
    std::vector<Tier<std::any>> tiers;
    for (const Tier<T>& tier : typed.enumerate(alphabet, limit))
      tiers.push_back({tier.bound, all(tier.values)});
    return tiers;
  };
  erased.draw = typed.draw;
  erased.shrink = [=](const std::any& value) {
    return all(typed.shrink(std::any_cast<const T&>(value)));
  };
  erased.show = [=](const std::any& value, const Alphabet& alphabet) {
    return typed.show(std::any_cast<const T&>(value), alphabet);
  };
  if (typed.without_symbol) {
    erased.without_symbol = [=](const std::any& value, Symbol dropped, const Alphabet& narrow) {
      return std::any(typed.without_symbol(std::any_cast<const T&>(value), dropped, narrow));
    };
  }
  return erased;
}

}  // namespace nerode::properties
