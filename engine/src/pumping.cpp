#include <map>
#include <nerode/engine/pumping.hpp>
#include <nerode/engine/simulate.hpp>

namespace nerode {

Word pump(const Split& split, std::size_t i) {
  Word word = split.x;
  for (; i > 0; --i)
    word = concatenate(std::move(word), split.y);
  return concatenate(std::move(word), split.z);
}

std::optional<Split> pumping_decomposition(const Dfa& dfa, const Word& word) {
  std::map<State, Word::const_iterator> first_visit;
  auto position = word.begin();
  for (const State q : trace(dfa, word)) {
    const auto [earlier, is_new] = first_visit.emplace(q, position);
    if (!is_new) {
      return Split{
          {word.begin(), earlier->second}, {earlier->second, position}, {position, word.end()}};
    }
    position += position == word.end() ? 0 : 1;
  }
  return std::nullopt;
}

std::optional<std::size_t> first_failing_pump(const Dfa& dfa, const Split& split,
                                              const Budget& budget) {
  std::vector<bool> seen(dfa.size() + 1);
  State q = run(dfa, dfa.start(), split.x);
  for (std::size_t i = 0; !seen[q]; ++i) {
    budget.spend(1 + split.y.size() + split.z.size());
    if (!dfa.is_accepting(run(dfa, q, split.z))) return i;
    seen[q] = true;
    q = run(dfa, q, split.y);
  }
  return std::nullopt;
}

}  // namespace nerode
