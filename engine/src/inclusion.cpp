#include "inclusion.hpp"

#include <algorithm>

namespace nerode {
namespace {

/// Comparing with every earlier subset would be quadratic. Comparing with fewer is still right:
/// it only drops fewer pairs. Automata from model checking need a few hundred.
constexpr std::size_t max_rivals = 512;

}  // namespace

InclusionSearch::InclusionSearch(SubsetStepper& left, LazyDfa& right,
                                 std::optional<std::size_t> count, const Budget& budget)
    : left_(left),
      right_(right),
      in_order_(count.has_value()),
      count_(count.value_or(1)),
      budget_(budget),
      rivals_(left.nfa().size()) {
  if (enqueue(left_.start(), LazyDfa::start(), 0)) record_if_counterexample();
}

/// Puts the test to each rival of p that is a proper part of the subset, until one passes.
template <typename Test>
bool InclusionSearch::any_rival_within(State p, State subset, const Test& test) {
  const std::uint64_t outside = ~right_.sketch(subset);
  const std::size_t size = right_.members(subset).size();
  const std::vector<Rival>& rivals = rivals_[p];
  const auto last = std::ranges::find_if(rivals, [&](const Rival& rival) {
    return rival.size >= size ||
           ((rival.sketch & outside) == 0 && right_.is_within(rival.subset, subset) && test(rival));
  });
  budget_.spend(4 + (static_cast<std::size_t>(last - rivals.begin()) / 4));
  return last != rivals.end() && last->size < size;
}

void InclusionSearch::add_rival(State p, const Rival& rival) {
  std::vector<Rival>& rivals = rivals_[p];
  if (rivals.empty()) rivals.reserve(4);
  if (rivals.size() < max_rivals)
    budget_.spend(sizeof(Rival));
  else if (rival.size < rivals.back().size)
    rivals.pop_back();
  else
    return;
  rivals.insert(std::ranges::upper_bound(rivals, rival.size, {}, &Rival::size), rival);
}

bool InclusionSearch::admit(State p, State subset, std::uint32_t length) {
  // A word leads to one subset only, so the visits of different pairs are different words.
  const auto known = pairs_.find({p, subset});
  std::size_t earlier_words = known ? visits_[*known] : 0;
  const auto are_enough = [&](const Rival& rival) {
    earlier_words += visits_[rival.pair];
    return earlier_words >= count_;
  };
  if (earlier_words >= count_ || any_rival_within(p, subset, are_enough)) return false;
  const auto [pair, is_new] = pairs_.intern({p, subset});
  if (is_new) {
    budget_.spend(PairTable<State>::bytes_per_entry + 16);
    visits_.push_back(0);
    const auto size = static_cast<std::uint32_t>(right_.members(subset).size());
    add_rival(p, {right_.sketch(subset), size, subset, length, pair});
  }
  ++visits_[pair];
  return true;
}

bool InclusionSearch::enqueue(const StateSet& lefts, State subset, std::uint32_t length) {
  budget_.spend(4 * lefts.size());
  const std::size_t begin = lefts_.size();
  for (const State p : lefts)
    if (admit(p, subset, length)) lefts_.push_back(p);
  if (lefts_.size() == begin) return false;
  // Not `sizeof`, since a budget must last as long on every machine.
  constexpr std::uint64_t bytes_per_entry = 24;
  budget_.spend(2 * bytes_per_entry);
  queue_.push_back({subset, length, begin, lefts_.size()});
  return true;
}

void InclusionSearch::record_if_counterexample() {
  const Entry& entry = queue_.back();
  if (words_.size() < count_ && !right_.is_accepting(entry.subset) &&
      std::ranges::any_of(lefts(entry), [&](State p) { return left_.nfa().is_accepting(p); })) {
    words_.push_back(tree_.word(queue_.size() - 1));
  }
}

void InclusionSearch::advance() {
  const std::size_t parent = next_++;
  const Entry entry = queue_[parent];
  // A rival from a longer word would do for a proof, but the word found might not be a shortest.
  const auto displaces = [&](const Rival& rival) { return rival.length <= entry.length; };
  active_.clear();
  for (const State p : lefts(entry)) {
    if (in_order_ || !any_rival_within(p, entry.subset, displaces)) {
      active_.push_back(p);
      if (!in_order_) claims_.push_back({p, entry.subset});
    }
  }
  for (const Symbol a : left_.leave(active_)) {
    const StateSet& moved = left_.step(a);
    if (!moved.empty() && enqueue(moved, right_.next(entry.subset, a), entry.length + 1)) {
      tree_.add(parent, a);
      record_if_counterexample();
    }
  }
}

InclusionProof InclusionSearch::proof() const {
  InclusionProof proof;
  std::vector<State> numbers(right_.size(), no_state);
  for (const auto [p, subset] : claims_) {
    if (numbers[subset] == no_state) {
      numbers[subset] = to_state(proof.sets.size());
      const auto members = right_.members(State{subset});
      proof.sets.emplace_back(members.begin(), members.end());
    }
    proof.claims.push_back({p, numbers[subset]});
  }
  return proof;
}

}  // namespace nerode
