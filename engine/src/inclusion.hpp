// The search for words of L(left) \ L(right).
//
// It goes breadth first over pairs (p, S): some word leads the left NFA to p and the right one to
// exactly S. Only the right side needs subsets, and only those that are met. The pair (p, S) is
// no better than (p, S′) with S′ ⊆ S, since whatever S rejects, S′ rejects too. So a pair is
// dropped once enough words have reached pairs that are as good (an antichain).
#pragma once

#include <nerode/engine/certificate.hpp>

#include "lazy_dfa.hpp"
#include "word_tree.hpp"

namespace nerode {

class InclusionSearch {
 public:
  /// With a count, finds the first words in order. Without, finds one shortest word or a proof;
  /// a later pair may then displace an earlier one, which can be exponentially faster.
  InclusionSearch(const Nfa& left, LazyDfa& right, std::optional<std::size_t> count,
                  const Budget& budget);

  bool is_done() const { return words_.size() >= count_ || next_ == queue_.size(); }
  /// Extends one more word by every symbol. Two searches can take turns.
  void advance();
  const std::vector<Word>& words() const { return words_; }
  /// Meaningful when the search is done and has found no word.
  InclusionProof proof() const;

 private:
  /// The pairs that one word leads to: `lefts_[begin .. end)` with `subset`.
  struct Entry {
    State subset;
    std::uint32_t length;
    std::size_t begin;
    std::size_t end;
  };
  /// One of the smallest subsets met so far with some left state.
  struct Rival {
    State subset;
    std::uint32_t length;
    std::uint32_t pair;
  };

  bool enqueue(const StateSet& lefts, State subset, std::uint32_t length);
  bool admit(State p, State subset, std::uint32_t length);
  void add_rival(State p, const Rival& rival);
  bool is_displaced(State p, const Entry& entry) const;
  bool is_proper_subset(State small, State large) const;
  void record_if_counterexample();

  SubsetStepper left_;
  LazyDfa& right_;
  bool in_order_;
  std::size_t count_;
  const Budget& budget_;

  std::vector<Entry> queue_;
  std::size_t next_ = 0;
  std::vector<State> lefts_;
  std::vector<State> active_;
  WordTree tree_;
  PairTable<State> pairs_;
  std::vector<std::uint32_t> visits_;
  std::vector<std::vector<Rival>> rivals_;
  std::vector<InclusionProof::Claim> claims_;
  std::vector<Word> words_;
};

}  // namespace nerode
