#include <algorithm>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/minimize.hpp>

#include "id_table.hpp"
#include "nfa_product.hpp"

namespace nerode {

Dfa complete(const Dfa& dfa) {
  if (dfa.is_complete()) return dfa;
  std::vector<State> table = dfa.table();
  table.resize(table.size() + dfa.alphabet().size(), no_state);
  std::ranges::replace(table, no_state, dfa.dead());
  std::vector<bool> accepting = dfa.accepting();
  accepting.push_back(false);
  return {dfa.alphabet(), table, dfa.start(), std::move(accepting)};
}

Dfa complement(const Dfa& dfa) {
  const Dfa total = complete(dfa);
  std::vector<bool> accepting = total.accepting();
  accepting.flip();
  return {total.alphabet(), total.table(), total.start(), std::move(accepting)};
}

Nfa complement(const Nfa& nfa, const Budget& budget) {
  return to_nfa(complement(minimal_dfa(nfa, budget)));
}

bool apply(BooleanOp op, bool in_first, bool in_second) {
  switch (op) {
    case BooleanOp::intersection:
      return in_first && in_second;
    case BooleanOp::union_of:
      return in_first || in_second;
    case BooleanOp::difference:
      return in_first && !in_second;
    default:
      return in_first != in_second;
  }
}

namespace {

/// Numbers pairs as `PairTable` does, but with a cell for every pair, which needs no hashing.
class PairGrid {
 public:
  using Pair = std::pair<State, State>;
  static constexpr std::size_t most_cells = std::size_t{1} << 21U;

  PairGrid(std::size_t rows, std::size_t columns) : columns_(columns), cells_(rows * columns) {}

  void prefetch(Pair pair) const {
    __builtin_prefetch(&cells_[(pair.first * columns_) + pair.second]);
  }

  std::pair<std::uint32_t, bool> intern(Pair pair) {
    std::uint32_t& cell = cells_[(pair.first * columns_) + pair.second];
    const bool is_new = cell == 0;
    if (is_new) {
      pairs_.push_back(pair);
      cell = static_cast<std::uint32_t>(pairs_.size());
    }
    return {cell - 1, is_new};
  }

  std::size_t size() const { return pairs_.size(); }
  Pair operator[](std::size_t id) const { return pairs_[id]; }
  std::vector<Pair> release() {
    cells_ = std::vector<std::uint32_t>();
    return std::move(pairs_);
  }

 private:
  std::size_t columns_;
  std::vector<std::uint32_t> cells_;
  std::vector<Pair> pairs_;
};

template <typename Pairs>
ProductDfa run_in_lockstep(const Dfa& m1, const Dfa& m2, BooleanOp op, Pairs pairs,
                           const Budget& budget) {
  constexpr std::size_t ahead = 16;
  const Alphabet& alphabet = m1.alphabet();
  pairs.intern({m1.start(), m2.start()});
  std::vector<State> table;
  std::vector<bool> accepting;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    budget.add_state(PairTable<State>::bytes_per_entry + (12 * alphabet.size()));
    const auto [p, q] = pairs[i];
    accepting.push_back(apply(op, m1.is_accepting(p), m2.is_accepting(q)));
    for (const Symbol a : alphabet.symbols()) {
      if (i + ahead < pairs.size())
        pairs.prefetch({m1.next(pairs[i + ahead].first, a), m2.next(pairs[i + ahead].second, a)});
      table.push_back(State{pairs.intern({m1.next(p, a), m2.next(q, a)}).first});
    }
  }
  auto in_order = pairs.release();
  return {Dfa(alphabet, table, State{0}, std::move(accepting)), std::move(in_order)};
}

}  // namespace

ProductDfa product_construction(const Dfa& first, const Dfa& second, BooleanOp op,
                                const Budget& budget) {
  const Alphabet alphabet = join(first.alphabet(), second.alphabet());
  const Dfa m1 = with_alphabet(first, alphabet);
  const Dfa m2 = with_alphabet(second, alphabet);
  if ((m1.size() + 1) * (m2.size() + 1) <= PairGrid::most_cells)
    return run_in_lockstep(m1, m2, op, PairGrid(m1.size() + 1, m2.size() + 1), budget);
  return run_in_lockstep(m1, m2, op, PairTable<State>(), budget);
}

Dfa product(const Dfa& first, const Dfa& second, BooleanOp op, const Budget& budget) {
  return product_construction(first, second, op, budget).dfa;
}

NfaProduct nfa_product(const Nfa& first, const Nfa& second, const Budget& budget) {
  const Alphabet alphabet = join(first.alphabet(), second.alphabet());
  const Nfa m1 = with_alphabet(first, alphabet);
  const Nfa m2 = with_alphabet(second, alphabet);
  PairTable<State> pairs;
  NfaBuilder result;
  const auto number = [&](State p, State q) {
    budget.spend(4 * sizeof(Transition));
    const auto [id, is_new] = pairs.intern({p, q});
    if (is_new) {
      budget.add_state(PairTable<State>::bytes_per_entry);
      result.add_state(m1.is_accepting(p) && m2.is_accepting(q));
    }
    return State{id};
  };
  for (const State p : m1.starts())
    for (const State q : m2.starts())
      result.starts.push_back(number(p, q));
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const auto [p, q] = pairs[i];
    budget.spend(m1.moves(p).size());
    // Both read a symbol together, but each takes its ε-moves alone.
    for (const Move& move : m1.moves(p)) {
      if (move.symbol == epsilon) {
        result.add(to_state(i), epsilon, number(move.to, q));
        continue;
      }
      for (const Move& partner : m2.moves(q, move.symbol))
        result.add(to_state(i), move.symbol, number(move.to, partner.to));
    }
    for (const Move& move : m2.moves(q, epsilon))
      result.add(to_state(i), epsilon, number(p, move.to));
  }
  return {result.build(alphabet), pairs.release()};
}

Nfa intersect(const Nfa& first, const Nfa& second, const Budget& budget) {
  return trim(nfa_product(first, second, budget).nfa);
}

Nfa difference(const Nfa& first, const Nfa& second, const Budget& budget) {
  const Alphabet alphabet = join(first.alphabet(), second.alphabet());
  return intersect(first, complement(with_alphabet(second, alphabet), budget), budget);
}

}  // namespace nerode
