#pragma once

#include <nerode/engine/dfa.hpp>
#include <nerode/properties/domain.hpp>

namespace nerode::properties {

/// A DFA's parts, while they are being changed.
struct DfaParts {
  Alphabet alphabet;
  std::vector<State> table;
  State start{0};
  std::vector<bool> accepting;

  static DfaParts of(const Dfa& m) { return {m.alphabet(), m.table(), m.start(), m.accepting()}; }
  Dfa build() const { return {alphabet, table, start, accepting}; }
  std::size_t size() const { return accepting.size(); }
  State& cell(std::size_t q, std::size_t a) { return table[(q * alphabet.size()) + a]; }
};

/// A complete DFA of at most `size` states, at least 3, in which some states are far from others:
/// a chain, a lasso or a trie, perhaps with a sink and with a part that is never reached.
DfaParts draw_sparse_dfa(Dice& dice, const Alphabet& alphabet, std::size_t size);

}  // namespace nerode::properties
