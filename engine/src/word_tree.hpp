// The words of a breadth-first search, each stored as its parent and its last symbol, so that a
// word costs the same however long it is.
#pragma once

#include <nerode/engine/alphabet.hpp>

namespace nerode {

class WordTree {
 public:
  /// Word 0 is ε. Each word that is added takes the next number.
  void add(std::size_t parent, Symbol last) {
    nodes_.push_back({static_cast<std::uint32_t>(parent), last});
  }

  Word word(std::size_t number) const {
    Word backwards;
    for (; number != 0; number = nodes_[number].parent)
      backwards.push_back(nodes_[number].last);
    return reverse(std::move(backwards));
  }

 private:
  struct Node {
    std::uint32_t parent;
    Symbol last;
  };
  std::vector<Node> nodes_{{0, epsilon}};
};

}  // namespace nerode
