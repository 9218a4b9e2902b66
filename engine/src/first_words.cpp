// Breadth-first search meets words in order. If k earlier words have reached a state, no word
// through it can be among the first k of anything, so each state is entered at most k times.
#include <nerode/engine/analysis.hpp>

#include "word_tree.hpp"

namespace nerode {
namespace {

template <typename Wanted>
std::vector<Word> first_words_to(const Dfa& dfa, const Wanted& wanted, std::size_t count,
                                 const Budget& budget) {
  std::vector<Word> found;
  std::vector<std::uint32_t> visits(dfa.size() + 1);
  std::vector<State> queue{dfa.start()};
  visits[dfa.start()] = 1;
  WordTree words;
  for (std::size_t i = 0; i < queue.size() && found.size() < count; ++i) {
    budget.spend(12 + dfa.alphabet().size());
    if (wanted(queue[i])) {
      found.push_back(words.word(i));
      budget.spend(sizeof(Symbol) * found.back().size());
    }
    for (const Symbol a : dfa.alphabet().symbols()) {
      const State q = dfa.next(queue[i], a);
      if (visits[q] < count) {
        ++visits[q];
        queue.push_back(q);
        words.add(i, a);
      }
    }
  }
  return found;
}

}  // namespace

std::vector<Word> first_accepted(const Dfa& dfa, std::size_t count, const Budget& budget) {
  return first_words_to(dfa, [&](State q) { return dfa.is_accepting(q); }, count, budget);
}

std::vector<Word> first_rejected(const Dfa& dfa, std::size_t count, const Budget& budget) {
  return first_words_to(dfa, [&](State q) { return !dfa.is_accepting(q); }, count, budget);
}

std::optional<Word> first_word_to(const Dfa& dfa, State q) {
  const auto found = first_words_to(dfa, [&](State p) { return p == q; }, 1, {});
  return found.empty() ? std::nullopt : std::optional(found.front());
}

Dfa started_at(const Dfa& dfa, State q) {
  return {dfa.alphabet(), dfa.table(), q, dfa.accepting()};
}

}  // namespace nerode
