// States and symbols are small numbers of two distinct types. Each indexes an array as it is, but
// neither can be passed for the other. Their names live beside the automaton, not in it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace nerode {

enum State : std::uint32_t {};
enum Symbol : std::uint32_t {};

/// The target of a transition that a partial DFA leaves out.
inline constexpr State no_state{0xFFFFFFFFU};
/// The label of an NFA's move that reads nothing. It sorts after every real symbol.
inline constexpr Symbol epsilon{0xFFFFFFFFU};

using Word = std::vector<Symbol>;
/// States in increasing order, without repeats.
using StateSet = std::vector<State>;

constexpr State to_state(std::size_t index) { return static_cast<State>(index); }
constexpr Symbol to_symbol(std::size_t index) { return static_cast<Symbol>(index); }

/// The ids 0, 1, ..., count - 1, for a `for` loop.
template <typename Id>
class IdRange {
 public:
  struct Iterator {
    std::size_t index;
    Id operator*() const { return static_cast<Id>(index); }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  explicit IdRange(std::size_t count) : count_(count) {}
  Iterator begin() const { return {0}; }
  Iterator end() const { return {count_}; }

 private:
  std::size_t count_;
};

}  // namespace nerode
