// Automaton to regex by Kleene's table.
//
// R(i, j, k) holds the words that lead from state i to state j and pass, in between, only through
// the first k states: R(i,j,k) = R(i,j,k−1) ∪ R(i,k,k−1) R(k,k,k−1)* R(k,j,k−1).
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>
#include <nerode/engine/regex.hpp>

namespace nerode {

class KleeneTable {
 public:
  explicit KleeneTable(const Nfa& nfa, const Budget& budget = {});

  /// `k` runs from 0 to |Q|.
  const Regex& at(State i, State j, std::size_t k) const;
  /// The union of R(s, f, |Q|) over the starts s and the accepting states f.
  const Regex& language() const { return language_; }

 private:
  std::size_t size_;
  std::vector<Regex> cells_;
  Regex language_ = Regex::empty_set();
};

}  // namespace nerode
