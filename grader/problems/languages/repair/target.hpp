// The language that a repair must reach. A search tries thousands of candidates, and nearly all of
// them fail on some short word. So each is first tried on a sample of words, many at a time, and
// only one that passes is compared exactly.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode::grader {

/// A set of places within the words of a pack, one bit a place.
using Positions = std::uint64_t;

/// Words laid end to end. A word of k symbols has k + 1 places.
struct WordPack {
  Positions starts = 0;
  Positions ends = 0;
  /// The ends of the words that are in the language.
  Positions members = 0;
  /// For each symbol, the places that it follows.
  std::vector<Positions> before;
  std::size_t used = 0;

  Positions after(Positions from, Symbol a) const { return (from & before[a]) << 1U; }
  /// The ends of the words that a candidate gets wrong, from the places that its matches reach.
  Positions misjudged(Positions reached) const { return (reached & ends) ^ members; }
};

class Target {
 public:
  /// `telling` are words that candidates are likely to get wrong. They are tried first.
  Target(Dfa language, const std::vector<Word>& telling, const Budget& budget);

  const Dfa& language() const { return language_; }
  const std::vector<WordPack>& packs() const { return packs_; }

  /// Decided exactly. The word that shows a candidate wrong joins the sample.
  bool is_met_by(const Nfa& candidate, const Budget& budget);

 private:
  void add(const Word& word);

  Dfa language_;
  std::vector<WordPack> packs_;
};

}  // namespace nerode::grader
