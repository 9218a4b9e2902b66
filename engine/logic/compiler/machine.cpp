#include "logic/compiler/machine.hpp"

#include <algorithm>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/minimize.hpp>

namespace nerode::logic::compiler {
namespace {

Track track_through(const Dfa& dfa, State start, const std::vector<bool>& accepting,
                    const Budget& budget) {
  budget.spend(16 * dfa.size() * dfa.alphabet().size());
  std::vector<std::pair<State, State>> backwards;
  for (const State q : dfa.states())
    for (const Symbol a : dfa.alphabet().symbols())
      backwards.emplace_back(dfa.next(q, a), q);
  std::ranges::sort(backwards);
  const auto leading_to = [&](std::vector<bool> marked) {
    std::vector<State> waiting;
    for (const State q : dfa.states())
      if (marked[q]) waiting.push_back(q);
    while (!waiting.empty()) {
      const State q = waiting.back();
      waiting.pop_back();
      for (auto edge = std::ranges::lower_bound(backwards, std::pair(q, State{0}));
           edge != backwards.end() && edge->first == q; ++edge) {
        if (!marked[edge->second]) waiting.push_back(edge->second);
        marked[edge->second] = true;
      }
    }
    return marked;
  };
  std::vector<bool> rejecting = accepting;
  rejecting.flip();
  return {&dfa, start, accepting, leading_to(accepting), leading_to(rejecting)};
}

std::vector<bool> ends_of(const Dfa& dfa, std::optional<State> to) {
  if (!to) return dfa.accepting();
  std::vector<bool> only(dfa.size());
  only[*to] = true;
  return only;
}

}  // namespace

const Dfa& Machine::minimal(const Budget& budget) {
  if (!minimal_) minimal_ = minimal_dfa(nfa_, budget);
  return *minimal_;
}

const Track& Machine::track(const Stretch& stretch, bool is_mirrored, const Budget& budget) {
  const std::pair key(stretch, is_mirrored);
  if (const auto known = tracks_.find(key); known != tracks_.end()) return known->second;
  if (is_mirrored) return tracks_.emplace(key, mirrored_track(stretch, budget)).first->second;
  const Dfa& dfa = minimal(budget);
  if (!stretch.from)
    return tracks_.emplace(key, track_through(dfa, dfa.start(), ends_of(dfa, stretch.to), budget))
        .first->second;
  Track moved = track({.to = stretch.to}, false, budget);
  moved.start = *stretch.from;
  return tracks_.emplace(key, std::move(moved)).first->second;
}

Track Machine::mirrored_track(const Stretch& stretch, const Budget& budget) {
  const Dfa& forwards = minimal(budget);
  if (!backwards_.contains(stretch.to)) {
    const Dfa aimed(forwards.alphabet(), forwards.table(), forwards.start(),
                    ends_of(forwards, stretch.to));
    backwards_.emplace(stretch.to, subset_construction(reverse(to_nfa(aimed)), budget));
  }
  const auto& [dfa, subsets] = backwards_.at(stretch.to);
  std::vector<bool> accepting;
  for (const StateSet& subset : subsets)
    accepting.push_back(
        std::ranges::binary_search(subset, stretch.from.value_or(forwards.start())));
  return track_through(dfa, dfa.start(), accepting, budget);
}

Nfa supersequences(const Nfa& nfa) {
  NfaBuilder more = NfaBuilder::from(nfa);
  for (const State q : nfa.states())
    for (const Symbol a : nfa.alphabet().symbols())
      more.add(q, a, q);
  return more.build(nfa.alphabet());
}

Nfa subsequences(const Nfa& nfa) {
  NfaBuilder fewer = NfaBuilder::from(nfa);
  for (const Transition& t : nfa.transitions())
    fewer.add(t.from, epsilon, t.to);
  return fewer.build(nfa.alphabet());
}

}  // namespace nerode::logic::compiler
