#include <nerode/engine/analysis.hpp>
#include <nerode/engine/counting.hpp>

namespace nerode {

namespace {

/// Nearly every count fits one machine word, and Boost's general addition is slow on those.
inline void add(Integer& sum, const Integer& more) {
  auto& low = *sum.backend().limbs();
  const auto extra = *more.backend().limbs();
  if (sum.backend().size() == 1 && more.backend().size() == 1 && low + extra >= low)
    low += extra;
  else
    sum += more;
}

}  // namespace

WordCounter::WordCounter(const Dfa& dfa)
    : dfa_(dfa),
      live_(live_states(dfa)),
      ways_(dfa.size()),
      occupied_{dfa.start()},
      next_ways_(dfa.size()) {
  ways_[dfa.start()] = 1;
}

Integer WordCounter::next(const Budget& budget) {
  Integer accepted = 0;
  next_occupied_.clear();
  for (const State q : occupied_) {
    budget.spend((dfa_.alphabet().size() + 1) * (2 + (ways_[q].backend().size() / 4)));
    if (dfa_.is_accepting(q)) add(accepted, ways_[q]);
    for (const Symbol a : dfa_.alphabet().symbols()) {
      const State to = dfa_.next(q, a);
      if (live_[to]) {
        if (next_ways_[to].is_zero()) next_occupied_.push_back(to);
        add(next_ways_[to], ways_[q]);
      }
    }
    ways_[q] = 0;
  }
  ways_.swap(next_ways_);
  occupied_.swap(next_occupied_);
  return accepted;
}

std::vector<Integer> count_words(const Dfa& dfa, std::size_t longest, const Budget& budget) {
  WordCounter counter(dfa);
  std::vector<Integer> counts;
  while (counts.size() <= longest) {
    counts.push_back(counter.next(budget));
    budget.spend(sizeof(Integer) + (sizeof(std::uint64_t) * counts.back().backend().size()));
  }
  return counts;
}

}  // namespace nerode
