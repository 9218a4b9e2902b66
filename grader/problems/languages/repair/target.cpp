#include "problems/languages/repair/target.hpp"

#include <limits>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/equivalence.hpp>
#include <nerode/engine/simulate.hpp>
#include <nerode/engine/subsets.hpp>

namespace nerode::grader {
namespace {

constexpr std::size_t places_in_a_pack = std::numeric_limits<Positions>::digits;
constexpr std::size_t words_of_each_kind = 16;

}  // namespace

Target::Target(Dfa language, const std::vector<Word>& telling, const Budget& budget)
    : language_(std::move(language)) {
  for (const std::vector<Word>& words :
       {telling, first_accepted(language_, words_of_each_kind, budget),
        first_rejected(language_, words_of_each_kind, budget)}) {
    for (const Word& word : words)
      add(word);
  }
}

void Target::add(const Word& word) {
  if (word.size() >= places_in_a_pack) return;
  if (packs_.empty() || packs_.back().used + word.size() >= places_in_a_pack)
    packs_.push_back({.before = std::vector<Positions>(language_.alphabet().size())});
  WordPack& pack = packs_.back();
  Positions place = Positions{1} << pack.used;
  pack.starts |= place;
  for (const Symbol a : word) {
    pack.before[a] |= place;
    place <<= 1U;
  }
  pack.ends |= place;
  if (accepts(language_, word)) pack.members |= place;
  pack.used += word.size() + 1;
}

bool Target::is_met_by(const Nfa& candidate, const Budget& budget) {
  const Comparison comparison = compare(determinize(candidate, budget), language_, 1, budget);
  if (!comparison.equal()) add(comparison.first_word());
  return comparison.equal();
}

}  // namespace nerode::grader
