#include <map>
#include <nerode/engine/simulate.hpp>
#include <nerode/engine/subsets.hpp>

#include "bit_subsets.hpp"
#include "lazy_dfa.hpp"

namespace nerode {

SubsetDfa subset_construction(const Nfa& nfa, const Budget& budget) {
  std::vector<StateSet> subsets;
  std::map<StateSet, State> numbers;
  const auto number = [&](const StateSet& subset) {
    const auto [entry, is_new] = numbers.emplace(subset, to_state(subsets.size()));
    if (is_new) {
      budget.add_state(128 + (2 * sizeof(State) * subset.size()));
      subsets.push_back(subset);
    }
    return entry->second;
  };
  const State start = number(epsilon_closure(nfa, nfa.starts(), budget));
  std::vector<State> table;
  std::vector<bool> accepting;
  while (accepting.size() < subsets.size()) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): `subsets` grows below.
    const StateSet row = subsets[accepting.size()];
    accepting.push_back(any_accepting(nfa, row));
    for (const Symbol a : nfa.alphabet().symbols())
      table.push_back(number(step(nfa, row, a, budget)));
  }
  return {Dfa(nfa.alphabet(), table, start, std::move(accepting)), std::move(subsets)};
}

Dfa determinize(const Nfa& nfa, const Budget& budget) {
  SubsetStepper stepper(nfa, budget);
  if (auto dfa = determinize_with_bits(stepper, budget)) return std::move(*dfa);
  return LazyDfa(nfa, budget).finish();
}

}  // namespace nerode
