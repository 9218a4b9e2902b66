// The checker. A verdict of "equal" trusts this file, the plain simulator and the automata's
// accessors, and nothing of the searches. Keep it short enough to read in one sitting.
#include <algorithm>
#include <array>
#include <nerode/engine/certificate.hpp>
#include <nerode/engine/simulate.hpp>
#include <numeric>
#include <unordered_map>
#include <utility>

namespace nerode {
namespace {

/// A state needs no claim if it accepts nothing, or if all that it does is pass on by ε-moves.
std::vector<bool> states_needing_claims(const Nfa& nfa) {
  // The moves into each state are a linked list, which ends at entry 0.
  std::vector<std::pair<State, std::uint32_t>> sources(1);
  sources.reserve(nfa.transition_count() + 1);
  std::vector<std::uint32_t> first_source(nfa.size());
  std::vector<State> waiting;
  for (const State q : nfa.states()) {
    if (nfa.is_accepting(q)) waiting.push_back(q);
    for (const Move& move : nfa.moves(q)) {
      sources.emplace_back(q, first_source[move.to]);
      first_source[move.to] = static_cast<std::uint32_t>(sources.size() - 1);
    }
  }
  std::vector<bool> needed(nfa.size());
  while (!waiting.empty()) {
    const State q = waiting.back();
    waiting.pop_back();
    needed[q] = nfa.is_accepting(q) || nfa.moves(q).front().symbol != epsilon;
    for (auto i = std::exchange(first_source[q], 0); i != 0; i = sources[i].second)
      waiting.push_back(sources[i].first);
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

/// Where a set of states goes on each symbol, before any ε-move.
class Targets {
 public:
  explicit Targets(const Nfa& nfa) : nfa_(nfa), on_(nfa.alphabet().size()) {}

  void leave(const std::vector<State>& states, const Budget& budget) {
    budget.spend(on_.size() + states.size());
    for (std::vector<State>& targets : on_)
      targets.clear();
    for (const State q : states) {
      budget.spend(nfa_.moves(q).size());
      for (const auto [a, to] : nfa_.moves(q))
        if (a != epsilon) on_[a].push_back(to);
    }
  }
  const std::vector<State>& on(Symbol a) const { return on_[a]; }

 private:
  const Nfa& nfa_;
  std::vector<std::vector<State>> on_;
};

/// An ε-closure, without the states that need no claim.
class Closure {
 public:
  explicit Closure(const Nfa& nfa)
      : nfa_(nfa), needs_claim_(states_needing_claims(nfa)), seen_in_(nfa.size()) {}

  /// In no order.
  const std::vector<State>& of(const std::vector<State>& states, const Budget& budget) {
    ++round_;
    members_.clear();
    for (waiting_ = states; !waiting_.empty();) {
      const State q = waiting_.back();
      waiting_.pop_back();
      budget.spend(2);
      if (std::exchange(seen_in_[q], round_) == round_) continue;
      if (needs_claim_[q]) members_.push_back(q);
      const auto moves = nfa_.moves(q);
      for (auto move = moves.rbegin(); move != moves.rend() && move->symbol == epsilon; ++move)
        waiting_.push_back(move->to);
    }
    return members_;
  }
  /// Whether the last closure has all of these.
  bool holds(const StateSet& states) const {
    return std::ranges::all_of(states, [&](State q) { return seen_in_[q] == round_; });
  }

 private:
  const Nfa& nfa_;
  std::vector<bool> needs_claim_;
  std::vector<std::uint64_t> seen_in_;
  std::uint64_t round_ = 0;
  std::vector<State> waiting_;
  std::vector<State> members_;
};

/// It does not depend on the order. It only says where to look, so a collision proves nothing.
std::uint64_t fingerprint(const std::vector<State>& states) {
  std::uint64_t sum = 0;
  for (const State q : states) {
    const std::uint64_t spread = (std::uint64_t{q} + 1) * 0x9E3779B97F4A7C15ULL;
    sum += spread ^ (spread >> 29U);
  }
  return sum;
}

class Claims {
 public:
  Claims(const InclusionProof& proof, const Nfa& left, const Nfa& right, const Budget& budget)
      : sets_(proof.sets),
        budget_(budget),
        left_(left),
        right_(right),
        claimants_(sets_.size()),
        sets_of_(left.size()) {
    for (const auto& [state, set] : proof.claims)
      claimants_[set].push_back(state);
    std::vector<std::uint32_t> smallest_first(sets_.size());
    std::iota(smallest_first.begin(), smallest_first.end(), 0);
    std::ranges::stable_sort(smallest_first, {}, [&](std::uint32_t s) { return sets_[s].size(); });
    for (const std::uint32_t set : smallest_first) {
      numbers_.emplace(fingerprint(sets_[set]), set);
      std::ranges::sort(claimants_[set]);
      for (const State p : claimants_[set])
        sets_of_[p].push_back(set);
    }
  }

  const std::vector<State>& claimants(std::size_t set) const { return claimants_[set]; }

  /// Whether each state in the closure of `lefts` has a claim on a part of that of `rights`.
  bool cover(const std::vector<State>& lefts, const std::vector<State>& rights) {
    const auto is_part = [&](std::uint32_t set) {
      budget_.spend(2 + (sets_[set].size() / 16));
      return right_.holds(sets_[set]);
    };
    // Most claims are on the whole closure, so that is tried first.
    const auto same = numbers_.find(fingerprint(right_.of(rights, budget_)));
    const bool has_same = same != numbers_.end() && is_part(same->second);
    return std::ranges::all_of(left_.of(lefts, budget_), [&](State p) {
      return (has_same && std::ranges::binary_search(claimants_[same->second], p)) ||
             std::ranges::any_of(sets_of_[p], is_part);
    });
  }

 private:
  const std::vector<StateSet>& sets_;
  const Budget& budget_;
  Closure left_;
  Closure right_;
  std::vector<std::vector<State>> claimants_;
  std::vector<std::vector<std::uint32_t>> sets_of_;
  std::unordered_map<std::uint64_t, std::uint32_t> numbers_;
};

}  // namespace

// Take the classes that join each state to its representative. Each such pair agrees on ε, and on
// each symbol it moves into one class. By induction the states of a class agree on every word.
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
  const auto are_joined = [&](std::size_t x, std::size_t y) {
    return representative[x] == y || representative[x] == representative[y];
  };
  if (first.alphabet() != second.alphabet() || representative.size() != size) return false;
  for (std::size_t x = 0; x < size; ++x)
    if (representative[x] >= size || accepting(x) != accepting(representative[x])) return false;
  // The moves are checked in batches, so that the cache misses of a large DFA overlap.
  std::array<std::uint32_t, 256> targets{};
  for (std::size_t begin = 0; begin < size; begin += targets.size()) {
    const std::size_t count = std::min(targets.size(), size - begin);
    for (const Symbol a : first.alphabet().symbols()) {
      for (std::size_t i = 0; i < count; ++i)
        targets[i] = static_cast<std::uint32_t>(next(representative[begin + i], a));
      for (std::size_t i = 0; i < count; ++i)
        if (representative[begin + i] != begin + i && !are_joined(next(begin + i, a), targets[i]))
          return false;
    }
  }
  return are_joined(offset + second.start(), first.start());
}

// Each claim holds for ε, and after any one symbol it rests on other claims. By induction each
// holds for every word, and the starts rest on them too.
bool certifies(const InclusionProof& certificate, const Nfa& left, const Nfa& right,
               const Budget& budget) {
  if (!is_well_formed(certificate, left, right)) return false;
  Claims claims(certificate, left, right, budget);
  Targets lefts(left);
  Targets rights(right);
  for (std::size_t set = 0; set < certificate.sets.size(); ++set) {
    if (any_accepting(left, claims.claimants(set)) && !any_accepting(right, certificate.sets[set]))
      return false;
    lefts.leave(claims.claimants(set), budget);
    rights.leave(certificate.sets[set], budget);
    for (const Symbol a : left.alphabet().symbols())
      if (!lefts.on(a).empty() && !claims.cover(lefts.on(a), rights.on(a))) return false;
  }
  return claims.cover(left.starts(), right.starts());
}

bool certifies(const MutualInclusion& certificate, const Nfa& first, const Nfa& second,
               const Budget& budget) {
  return certifies(certificate.first_in_second, first, second, budget) &&
         certifies(certificate.second_in_first, second, first, budget);
}

}  // namespace nerode
