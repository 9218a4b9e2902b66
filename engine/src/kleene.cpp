#include <nerode/engine/kleene.hpp>
#include <nerode/engine/simplify.hpp>

namespace nerode {
namespace {

/// R(i, j, 0): a single transition, or standing still.
Regex direct_words(const Nfa& nfa, State i, State j, const Budget& budget) {
  Regex words = i == j ? Regex::empty_word() : Regex::empty_set();
  for (const auto& [a, to] : nfa.moves(i))
    if (to == j)
      words = simple_union(words, a == epsilon ? Regex::empty_word() : Regex::of(a), budget);
  return words;
}

/// R(i, j, k), where `via` is the k-th state.
Regex words_via(const KleeneTable& table, State i, State j, State via, const Budget& budget) {
  const std::size_t before = via;
  const Regex loops = simple_star(table.at(via, via, before), budget);
  // R(k,k,k−1) holds ε. So a path that starts or ends in k is covered by the second term, and
  // the loop next to that end is absorbed by the star.
  const Regex in = i == via ? Regex::empty_word() : table.at(i, via, before);
  const Regex out = j == via ? Regex::empty_word() : table.at(via, j, before);
  const Regex through = simple_concat(simple_concat(in, loops, budget), out, budget);
  return i == via || j == via ? through : simple_union(table.at(i, j, before), through, budget);
}

}  // namespace

KleeneTable::KleeneTable(const Nfa& nfa, const Budget& budget) : size_(nfa.size()) {
  for (std::size_t k = 0; k <= size_; ++k) {
    for (const State i : nfa.states()) {
      for (const State j : nfa.states()) {
        budget.add_state(128 + (k == 0 ? nfa.moves(i).size() : 0));
        cells_.push_back(k == 0 ? direct_words(nfa, i, j, budget)
                                : words_via(*this, i, j, to_state(k - 1), budget));
      }
    }
  }
  for (const State start : nfa.starts()) {
    for (const State q : nfa.states())
      if (nfa.is_accepting(q)) language_ = simple_union(language_, at(start, q, size_), budget);
  }
}

const Regex& KleeneTable::at(State i, State j, std::size_t k) const {
  return cells_.at((((k * size_) + i) * size_) + j);
}

}  // namespace nerode
