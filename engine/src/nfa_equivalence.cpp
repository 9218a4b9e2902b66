// Two NFAs are equal when each language holds the other. One of the two questions can be easy and
// the other hopeless, so their searches take turns, and a short counterexample is always found.
#include <nerode/engine/equivalence.hpp>

#include "inclusion.hpp"
#include "simulation.hpp"

namespace nerode {
namespace {

/// First decides L(left) ⊆ L(right), and only if that fails, lists the first words outside.
class OneWay {
 public:
  OneWay(const Nfa& left, const Nfa& right, std::size_t count, const Budget& budget)
      : left_(left),
        right_(right, budget),
        count_(count),
        budget_(budget),
        decision_(left, right_, std::nullopt, budget) {}

  bool is_done() const {
    return decision_.is_done() && (decision_.words().empty() || (listing_ && listing_->is_done()));
  }

  void advance() {
    if (!decision_.is_done())
      decision_.advance();
    else if (listing_)
      listing_->advance();
    else
      listing_.emplace(left_, right_, count_, budget_);
  }

  const std::vector<Word>& words() const {
    return listing_ && !listing_->words().empty() ? listing_->words() : decision_.words();
  }

  InclusionProof proof() const { return decision_.proof(); }

 private:
  const Nfa& left_;
  LazyDfa right_;
  std::size_t count_;
  const Budget& budget_;
  InclusionSearch decision_;
  std::optional<InclusionSearch> listing_;
};

/// The side that has spent less goes next, so that a costly side cannot starve a cheap one.
void take_turns(OneWay& first, OneWay& second, const Budget& budget) {
  std::uint64_t first_spent = 0;
  std::uint64_t second_spent = 0;
  while (!first.is_done() || !second.is_done()) {
    const bool firsts_turn = second.is_done() || (!first.is_done() && first_spent <= second_spent);
    const std::uint64_t before = budget.steps_spent();
    (firsts_turn ? first : second).advance();
    (firsts_turn ? first_spent : second_spent) += budget.steps_spent() - before;
  }
}

void require_one_alphabet(const Nfa& first, const Nfa& second) {
  if (first.alphabet() != second.alphabet())
    throw std::invalid_argument("the two automata must have the same alphabet");
}

}  // namespace

Finding<MutualInclusion> search(const Nfa& answer, const Nfa& reference, std::size_t count,
                                const Budget& budget) {
  require_one_alphabet(answer, reference);
  if (auto certificate = certificate_by_simulation(answer, reference, budget))
    return {{}, std::move(*certificate)};
  count = std::max<std::size_t>(count, 1);
  OneWay accepted(answer, reference, count, budget);
  OneWay rejected(reference, answer, count, budget);
  Finding<MutualInclusion> finding;
  try {
    take_turns(accepted, rejected, budget);
  } catch (const BudgetExceeded&) {
    if (accepted.words().empty() && rejected.words().empty()) throw;
    finding.comparison.cut_short = true;
  }
  finding.comparison.wrongly_accepted = accepted.words();
  finding.comparison.wrongly_rejected = rejected.words();
  if (finding.comparison.equal()) finding.certificate = {accepted.proof(), rejected.proof()};
  return finding;
}

std::optional<Word> first_word_outside(const Nfa& left, const Nfa& right, const Budget& budget) {
  require_one_alphabet(left, right);
  OneWay outside(left, right, 1, budget);
  while (!outside.is_done())
    outside.advance();
  if (outside.words().empty()) {
    if (!certifies(outside.proof(), left, right, budget.renewed()))
      throw SelfCheckFailed("the certificate of inclusion was rejected");
    return std::nullopt;
  }
  verify({{outside.words(), {}}, {}}, left, right, budget.renewed());
  return outside.words().front();
}

}  // namespace nerode
