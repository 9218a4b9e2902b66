// A language that need not be regular: a `set`, or a `pattern` with a `where`.
#pragma once

#include "logic/compile.hpp"
#include "problems/problem.hpp"
#include "problems/proofs/sorts.hpp"

namespace nerode::grader {

class ProofLanguage {
 public:
  /// Reads `language`, and holds it to the `examples`. Throws InputError, also if it is plain that
  /// membership cannot be decided exactly.
  explicit ProofLanguage(const ProblemSetting& setting);

  /// Exact, or it throws BudgetExceeded.
  bool contains(const LongWord& word, const Budget& budget) const;
  void add_constants(std::set<Integer>& constants, const Budget& budget) const;
  const Alphabet& alphabet() const { return world_.alphabet; }
  Glimpse glimpse() const;
  /// Whether longer words show no more classes of prefixes than very short ones do.
  bool looks_regular() const;
  /// For a problem that asks to show that it is not regular.
  void review(Notes& notes) const;

 private:
  void read_as_set(const Token& text, const Scope& scope);

  Place place_;
  std::shared_ptr<const Formula> set_;
  /// The names that stand for the whole word.
  Strings whole_;
  logic::World world_;
  /// Set if it was written as a set.
  std::optional<logic::Given> given_;
};

/// In order of length, as many as that.
std::vector<Word> first_words(const Alphabet& alphabet, std::size_t count);

/// The keys that `pumping_proof` and `fooling_set` share.
Keys proof_keys();

}  // namespace nerode::grader
