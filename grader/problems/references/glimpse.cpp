#include "problems/references/glimpse.hpp"

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/simulate.hpp>

namespace nerode::grader {

Glimpse glimpse_of(const Reference& reference) {
  const auto& dfa = reference.minimal();
  if (!dfa)
    return glimpse_of(reference.source().alphabet(),
                      [&](const Word& word) { return accepts(reference.source(), word); });
  return {dfa->alphabet(), dfa->size(), first_accepted(*dfa, Glimpse::words),
          first_rejected(*dfa, Glimpse::words)};
}

Glimpse glimpse_of(const Alphabet& alphabet, const std::function<bool(const Word&)>& holds) {
  const std::size_t most_tried = alphabet.size() == 1 ? 100 : 5'000;
  Glimpse glimpse{alphabet};
  std::vector<Word> words(1);
  try {
    for (std::size_t i = 0;
         i < words.size() && std::min(glimpse.in.size(), glimpse.out.size()) < Glimpse::words;
         ++i) {
      std::vector<Word>& side = holds(words[i]) ? glimpse.in : glimpse.out;
      if (side.size() < Glimpse::words) side.push_back(words[i]);
      for (const Symbol a : alphabet.symbols())
        if (words.size() < most_tried) words.push_back(concatenate(words[i], {a}));
    }
  } catch (const BudgetExceeded&) {
    // Those so far are still the first.
    return glimpse;
  }
  return glimpse;
}

}  // namespace nerode::grader
