#include <algorithm>
#include <map>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/subsets.hpp>
#include <stdexcept>

#include "hashed_rounds.hpp"
#include "hopcroft.hpp"

namespace nerode {
namespace {

Partition by_acceptance(const Dfa& dfa) {
  Partition blocks(dfa.size());
  for (const State q : dfa.states())
    blocks[q] = dfa.is_accepting(q) == dfa.is_accepting(State{0}) ? 0 : 1;
  return blocks;
}

/// One state for each block that is reached, numbered breadth first.
template <typename BlockOf>
Dfa quotient(const Dfa& dfa, const BlockOf& block_of) {
  std::vector<State> numbers(dfa.size() + 1, no_state);
  std::vector<State> representatives{dfa.start()};
  numbers[block_of(dfa.start())] = State{0};
  representatives.reserve(numbers.size());
  std::vector<State> table;
  table.reserve(numbers.size() * dfa.alphabet().size());
  std::vector<bool> accepting;
  for (std::size_t i = 0; i < representatives.size(); ++i) {
    const State q = representatives[i];
    accepting.push_back(dfa.is_accepting(q));
    for (const Symbol a : dfa.alphabet().symbols()) {
      State& number = numbers[block_of(dfa.next(q, a))];
      if (number == no_state) {
        number = to_state(representatives.size());
        representatives.push_back(dfa.next(q, a));
      }
      table.push_back(number);
    }
  }
  return {dfa.alphabet(), table, State{0}, std::move(accepting)};
}

/// Whether it is complete, and numbered breadth first, as `determinize` gives it.
bool is_canonical(const Dfa& dfa) {
  std::size_t reached = 1;
  for (const State q : dfa.states()) {
    if (q >= reached) return false;
    for (const Symbol a : dfa.alphabet().symbols()) {
      if (dfa.next(q, a) > reached) return false;
      reached += dfa.next(q, a) == reached ? 1 : 0;
    }
  }
  return dfa.start() == 0 && dfa.is_complete();
}

Partition next_round(const Dfa& dfa, const Partition& blocks) {
  std::map<std::vector<std::uint32_t>, std::uint32_t> numbers;
  Partition refined;
  for (const State q : dfa.states()) {
    std::vector<std::uint32_t> signature{blocks[q]};
    for (const Symbol a : dfa.alphabet().symbols())
      signature.push_back(blocks[dfa.next(q, a)]);
    const auto fresh = static_cast<std::uint32_t>(numbers.size());
    refined.push_back(numbers.emplace(std::move(signature), fresh).first->second);
  }
  return refined;
}

/// Something fast does most of the splitting, and Hopcroft's algorithm does what is left.
Partition nerode_partition(const Dfa& dfa, const Budget& budget) {
  if (const auto rare = rare_verdict(dfa)) {
    const Predecessors predecessors(dfa, budget);
    return refine_by_hopcroft(dfa, predecessors,
                              partition_by_distance(dfa, predecessors, *rare, budget), budget);
  }
  HashedPartition hashed = partition_by_hashing(dfa, budget);
  if (hashed.is_stable) return std::move(hashed.partition);
  return refine_by_hopcroft(dfa, Predecessors(dfa, budget), std::move(hashed.partition), budget);
}

}  // namespace

Dfa canonical(const Dfa& dfa) {
  return is_canonical(dfa) ? dfa : quotient(dfa, [](State q) { return q; });
}

Dfa minimize(const Dfa& dfa, const Budget& budget) {
  Dfa total = canonical(dfa);
  const Partition blocks = nerode_partition(total, budget);
  if (std::ranges::max(blocks) + 1 == total.size()) return total;
  return quotient(total, [&](State q) { return blocks[q]; });
}

Dfa minimize_by_hopcroft(const Dfa& dfa, const Budget& budget) {
  const Dfa total = complete(dfa);
  const Partition blocks =
      refine_by_hopcroft(total, Predecessors(total, budget), by_acceptance(total), budget);
  return quotient(total, [&](State q) { return blocks[q]; });
}

Dfa minimal_dfa(const Nfa& nfa, const Budget& budget) {
  return minimize(determinize(nfa, budget), budget);
}

std::vector<Partition> moore_rounds(const Dfa& dfa, const Budget& budget) {
  if (!dfa.is_complete()) throw std::invalid_argument("Moore's rounds need a complete DFA");
  std::vector<Partition> rounds{by_acceptance(dfa)};
  for (;;) {
    budget.spend(dfa.size() * (64 + (4 * dfa.alphabet().size())));
    Partition refined = next_round(dfa, rounds.back());
    if (refined == rounds.back()) return rounds;
    rounds.push_back(std::move(refined));
  }
}

Dfa minimize_by_moore(const Dfa& dfa, const Budget& budget) {
  const Dfa total = complete(dfa);
  const Partition blocks = moore_rounds(total, budget).back();
  return quotient(total, [&](State q) { return blocks[q]; });
}

Dfa minimize_by_brzozowski(const Dfa& dfa, const Budget& budget) {
  const auto backwards = [&](const Dfa& m) {
    return subset_construction(reverse(to_nfa(m)), budget).dfa;
  };
  return backwards(backwards(dfa));
}

}  // namespace nerode
