// The checker. A verdict of "equal" trusts this file, the plain simulator and the automata's
// accessors, and nothing of the searches. Keep it short enough to read in one sitting.
#include <algorithm>
#include <map>
#include <nerode/engine/certificate.hpp>
#include <nerode/engine/simulate.hpp>
#include <set>

namespace nerode {
namespace {

/// A state needs no claim if it accepts nothing, or if all that it does is pass on by ε-moves.
std::vector<bool> states_needing_claims(const Nfa& nfa) {
  std::vector<std::vector<State>> sources(nfa.size());
  std::vector<bool> acts = nfa.accepting();
  for (const Transition& transition : nfa.transitions()) {
    sources[transition.to].push_back(transition.from);
    acts[transition.from] = acts[transition.from] || transition.symbol != epsilon;
  }
  std::vector<State> waiting;
  for (const State q : nfa.states())
    if (nfa.is_accepting(q)) waiting.push_back(q);
  std::vector<bool> live(nfa.size());
  std::vector<bool> needed(nfa.size());
  while (!waiting.empty()) {
    const State q = waiting.back();
    waiting.pop_back();
    if (!live[q]) {
      live[q] = true;
      needed[q] = acts[q];
      waiting.insert(waiting.end(), sources[q].begin(), sources[q].end());
    }
  }
  return needed;
}

bool is_well_formed(const InclusionProof& proof, const Nfa& left, const Nfa& right) {
  const auto fits = [&](const StateSet& set) {
    return std::ranges::is_sorted(set) && (set.empty() || set.back() < right.size());
  };
  return left.alphabet() == right.alphabet() && std::ranges::all_of(proof.sets, fits) &&
         std::ranges::all_of(proof.claims, [&](const InclusionProof::Claim& claim) {
           return claim.state < left.size() && claim.set < proof.sets.size();
         });
}

class Claims {
 public:
  Claims(const InclusionProof& proof, const Nfa& left, const Nfa& right, const Budget& budget)
      : proof_(proof),
        budget_(budget),
        left_needs_(states_needing_claims(left)),
        right_needs_(states_needing_claims(right)),
        sets_of_(left.size()) {
    for (std::uint32_t set = 0; set < proof.sets.size(); ++set)
      numbers_.emplace(proof.sets[set], set);
    for (const auto& [state, set] : proof.claims)
      sets_of_[state].insert(set);
  }

  /// Whether each of `lefts` has a claim on `rights`, or on a part of it.
  bool cover(const StateSet& lefts, StateSet rights) const {
    // Leaving states out of `rights` can only make this harder to meet.
    std::erase_if(rights, [&](State q) { return !right_needs_[q]; });
    const auto same = numbers_.find(rights);
    const auto is_part = [&](std::uint32_t set) {
      budget_.spend(1 + (rights.size() / 4));
      return std::ranges::includes(rights, proof_.sets[set]);
    };
    return std::ranges::all_of(lefts, [&](State p) {
      return !left_needs_[p] || (same != numbers_.end() && sets_of_[p].contains(same->second)) ||
             std::ranges::any_of(sets_of_[p], is_part);
    });
  }

 private:
  const InclusionProof& proof_;
  const Budget& budget_;
  std::vector<bool> left_needs_;
  std::vector<bool> right_needs_;
  std::map<StateSet, std::uint32_t> numbers_;
  std::vector<std::set<std::uint32_t>> sets_of_;
};

}  // namespace

// States with one representative agree on ε, and on each symbol they move to states with one
// representative. By induction they agree on every word.
bool certifies(const Bisimulation& certificate, const Dfa& first, const Dfa& second) {
  const std::vector<std::uint32_t>& representative = certificate.representative;
  const std::size_t offset = first.size() + 1;
  const std::size_t size = offset + second.size() + 1;
  const auto accepting = [&](std::size_t x) {
    return x < offset ? first.is_accepting(to_state(x)) : second.is_accepting(to_state(x - offset));
  };
  const auto next = [&](std::size_t x, Symbol a) -> std::size_t {
    return x < offset ? std::size_t{first.next(to_state(x), a)}
                      : offset + second.next(to_state(x - offset), a);
  };
  if (first.alphabet() != second.alphabet() || representative.size() != size) return false;
  for (std::size_t x = 0; x < size; ++x) {
    const std::size_t r = representative[x];
    if (r >= size || accepting(x) != accepting(r)) return false;
    for (const Symbol a : first.alphabet().symbols())
      if (x != r && representative[next(x, a)] != representative[next(r, a)]) return false;
  }
  return representative[first.start()] == representative[offset + second.start()];
}

// Each claim holds for ε, and after any one symbol it rests on other claims. By induction each
// holds for every word, and the starts rest on them too.
bool certifies(const InclusionProof& certificate, const Nfa& left, const Nfa& right,
               const Budget& budget) {
  if (!is_well_formed(certificate, left, right)) return false;
  const Claims claims(certificate, left, right, budget);
  std::map<std::uint32_t, StateSet> claimants;
  for (const auto& [state, set] : certificate.claims)
    claimants[set].push_back(state);
  for (const auto& [set, lefts] : claimants) {
    const StateSet& rights = certificate.sets[set];
    if (any_accepting(left, lefts) && !any_accepting(right, rights)) return false;
    for (const Symbol a : left.alphabet().symbols()) {
      const StateSet moved = step(left, lefts, a, budget);
      if (!moved.empty() && !claims.cover(moved, step(right, rights, a, budget))) return false;
    }
  }
  return claims.cover(epsilon_closure(left, left.starts(), budget),
                      epsilon_closure(right, right.starts(), budget));
}

bool certifies(const MutualInclusion& certificate, const Nfa& first, const Nfa& second,
               const Budget& budget) {
  return certifies(certificate.first_in_second, first, second, budget) &&
         certifies(certificate.second_in_first, second, first, budget);
}

}  // namespace nerode
