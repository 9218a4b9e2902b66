// A subset is one bit for each state that matters, and a step is the union of its members' rows.
// Once the DFA has shown itself to be large, the rows are tabulated for each byte of the subset,
// so that a step takes one look-up for eight states.
#include "bit_subsets.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace nerode {
namespace {

template <std::size_t Words>
struct Bits {
  std::array<std::uint64_t, Words> words{};

  void set(std::size_t bit) { words[bit / 64] |= std::uint64_t{1} << (bit % 64); }
  void operator|=(const Bits& other) {
    for (std::size_t i = 0; i < Words; ++i)
      words[i] |= other.words[i];
  }
  bool operator==(const Bits&) const = default;

  bool meets(const Bits& other) const {
    std::uint64_t common = 0;
    for (std::size_t i = 0; i < Words; ++i)
      common |= words[i] & other.words[i];
    return common != 0;
  }

  std::uint32_t hash() const {
    std::uint64_t sum = 0;
    for (const std::uint64_t word : words)
      sum = (std::rotl(sum, 23) * 0x9E3779B97F4A7C15ULL) + word;
    return hash_of(sum);
  }
};

template <std::size_t Words>
class BitSubsets {
 public:
  BitSubsets(SubsetStepper& stepper, const StateSet& members, const Budget& budget)
      : alphabet_(stepper.nfa().alphabet()),
        budget_(budget),
        bytes_((members.size() + 7) / 8),
        rows_(alphabet_.size() * bytes_ * 8) {
    budget.spend(rows_.size() * sizeof(Set));
    const auto as_bits = [&](const StateSet& states) {
      Set set;
      for (const State q : states)
        set.set(static_cast<std::size_t>(std::ranges::lower_bound(members, q) - members.begin()));
      return set;
    };
    for (std::size_t bit = 0; bit < members.size(); ++bit) {
      if (stepper.nfa().is_accepting(members[bit])) accepting_states_.set(bit);
      for (const Symbol a : alphabet_.symbols())
        rows_[(a * bytes_ * 8) + bit] = as_bits(stepper.step(members[bit], a));
    }
    const Set start = as_bits(stepper.start());
    number(start, start.hash());
  }

  Dfa explore() {
    std::vector<State> table;
    std::vector<std::pair<Set, std::uint32_t>> batch;
    for (std::size_t next = 0; next < subsets_.size();) {
      if (by_byte_.empty() && next > 256) tabulate();
      batch.clear();
      for (; next < subsets_.size() && batch.size() < 64; ++next) {
        for (const Symbol a : alphabet_.symbols()) {
          const Set target = step(subsets_[next], a);
          ids_.prefetch(batch.emplace_back(target, target.hash()).second);
        }
      }
      budget_.spend(batch.size() * (8 + (bytes_ * Words / 2)));
      for (const auto& [target, hash] : batch)
        table.push_back(number(target, hash));
    }
    std::vector<bool> accepting(subsets_.size());
    for (std::size_t i = 0; i < subsets_.size(); ++i)
      accepting[i] = subsets_[i].meets(accepting_states_);
    subsets_ = std::vector<Set>();
    ids_ = IdTable();
    return {alphabet_, table, State{0}, std::move(accepting)};
  }

 private:
  using Set = Bits<Words>;

  State number(const Set& subset, std::uint32_t hash) {
    const auto [id, is_new] =
        ids_.intern(hash, [&](std::uint32_t other) { return subsets_[other] == subset; });
    if (is_new) {
      budget_.add_state(IdTable::bytes_per_entry + (2 * sizeof(Set)));
      subsets_.push_back(subset);
    }
    return State{id};
  }

  void tabulate() {
    budget_.spend(rows_.size() * 32 * sizeof(Set));
    by_byte_.resize(rows_.size() * 32);
    for (std::size_t group = 0; group < rows_.size() / 8; ++group) {
      for (std::size_t byte = 1; byte < 256; ++byte) {
        by_byte_[(group * 256) + byte] = by_byte_[(group * 256) + (byte & (byte - 1))];
        by_byte_[(group * 256) + byte] |=
            rows_[(group * 8) + static_cast<std::size_t>(std::countr_zero(byte))];
      }
    }
  }

  Set step(const Set& subset, Symbol a) const {
    Set target;
    if (!by_byte_.empty()) {
      for (std::size_t i = 0; i < bytes_; ++i) {
        target |=
            by_byte_[(((a * bytes_) + i) * 256) + ((subset.words[i / 8] >> (i % 8 * 8)) & 0xFFU)];
      }
      return target;
    }
    for (std::size_t i = 0; i < Words; ++i) {
      for (std::uint64_t rest = subset.words[i]; rest != 0; rest &= rest - 1) {
        target |=
            rows_[(a * bytes_ * 8) + (i * 64) + static_cast<std::size_t>(std::countr_zero(rest))];
      }
    }
    return target;
  }

  const Alphabet& alphabet_;
  const Budget& budget_;
  std::size_t bytes_;
  std::vector<Set> rows_;
  std::vector<Set> by_byte_;
  Set accepting_states_;
  IdTable ids_;
  std::vector<Set> subsets_;
};

}  // namespace

std::optional<Dfa> determinize_with_bits(SubsetStepper& stepper, const Budget& budget) {
  const StateSet members = stepper.states_that_matter();
  // The tables grow with the alphabet, and are no use once they are far larger than the cache.
  if (members.size() * stepper.nfa().alphabet().size() > 8192) return std::nullopt;
  if (members.size() <= 64) return BitSubsets<1>(stepper, members, budget).explore();
  if (members.size() <= 128) return BitSubsets<2>(stepper, members, budget).explore();
  if (members.size() <= 256) return BitSubsets<4>(stepper, members, budget).explore();
  if (members.size() <= 512) return BitSubsets<8>(stepper, members, budget).explore();
  return std::nullopt;
}

}  // namespace nerode
