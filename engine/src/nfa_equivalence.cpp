// Two NFAs are equal when each language holds the other. One of the two questions can be easy and
// the other hopeless, so their searches take turns, and a short counterexample is always found.
#include "nfa_equivalence.hpp"

#include "simulation.hpp"
#include "two_ends.hpp"

namespace nerode {
namespace {

/// Decides L(left) ⊆ L(right), by a race between the searches from the two ends.
class OneWay {
 public:
  OneWay(const Nfa& left, const Nfa& right, std::size_t count, Ends ends, const Budget& budget)
      : left_(left),
        right_(right),
        count_(count),
        budget_(budget),
        forwards_(left, right, count, budget),
        // Most questions are settled in less time than it takes to reverse the machines.
        head_start_(100'000 + (8 * (left.transition_count() + right.transition_count()))),
        most_backwards_(ends == Ends::both ? budget.steps_left() / 8 : 0) {}

  bool is_done() const { return forwards_.is_done() || is_reversed(); }
  bool is_reversed() const { return backwards_ && backwards_->is_done(); }
  std::uint64_t spent() const { return spent_forwards_ + spent_backwards_; }

  void advance() {
    const std::uint64_t before = budget_.steps_spent();
    const bool is_backwards = is_turn_of_backwards();
    if (!is_backwards)
      forwards_.advance();
    else if (backwards_)
      backwards_->advance();
    else
      backwards_.emplace(left_, right_, count_, budget_);
    (is_backwards ? spent_backwards_ : spent_forwards_) += budget_.steps_spent() - before;
  }

  std::vector<Word> words() const {
    std::vector<Word> words = forwards_.words();
    return is_reversed() || (backwards_ && words.empty()) ? backwards_->words() : words;
  }

  InclusionProof proof() const {
    return (is_reversed() ? backwards_->decision() : forwards_.decision()).search().proof();
  }

 private:
  /// The end with the smaller subsets nearly always wins, so it gets more turns.
  bool is_turn_of_backwards() const {
    if (spent_forwards_ < head_start_ || spent_backwards_ >= most_backwards_) return false;
    return !backwards_ || spent_backwards_ * backwards_->decision().right().mean_width() <
                              spent_forwards_ * forwards_.decision().right().mean_width();
  }

  const Nfa& left_;
  const Nfa& right_;
  std::size_t count_;
  const Budget& budget_;
  FromTheStart forwards_;
  std::optional<FromTheEnd> backwards_;
  std::uint64_t head_start_;
  /// What is lost if the end is the wrong one to start from.
  std::uint64_t most_backwards_;
  std::uint64_t spent_forwards_ = 0;
  std::uint64_t spent_backwards_ = 0;
};

/// The searches for the one or two inclusions of a question. They start when they are first run.
class Searches {
 public:
  Searches(const Nfa& answer, const Nfa& reference, std::size_t count, Question question, Ends ends,
           const Budget& budget)
      : answer_(answer),
        reference_(reference),
        count_(count),
        question_(question),
        ends_(ends),
        budget_(budget) {}

  /// Stops early when they are done.
  void run_for(std::uint64_t steps) {
    const std::uint64_t before = budget_.steps_spent();
    while (!is_done() && budget_.steps_spent() - before < steps)
      advance();
  }

  bool is_done() const {
    return accepted_ && accepted_->is_done() && (!rejected_ || rejected_->is_done());
  }

  Comparison words_so_far() const {
    return {accepted_ ? accepted_->words() : std::vector<Word>(),
            rejected_ ? rejected_->words() : std::vector<Word>()};
  }

  /// Meaningful when they are done, and have found no word.
  NfaFinding proof() const {
    const OneWay& accepted = accepted_.value();
    return {{},
            {accepted.proof(), rejected_ ? rejected_->proof() : InclusionProof()},
            accepted.is_reversed(),
            rejected_ && rejected_->is_reversed()};
  }

 private:
  /// The side that has spent less goes next, so that a costly side cannot starve a cheap one.
  void advance() {
    if (!accepted_) {
      accepted_.emplace(answer_, reference_, count_, ends_, budget_);
      if (question_ == Question::equal)
        rejected_.emplace(reference_, answer_, count_, ends_, budget_);
    } else if (rejected_ && !rejected_->is_done() &&
               (accepted_->is_done() || rejected_->spent() < accepted_->spent())) {
      rejected_->advance();
    } else {
      accepted_->advance();
    }
  }

  const Nfa& answer_;
  const Nfa& reference_;
  std::size_t count_;
  Question question_;
  Ends ends_;
  const Budget& budget_;
  std::optional<OneWay> accepted_;
  std::optional<OneWay> rejected_;
};

/// On small machines a simulation is the cheapest thing to try. On others, the searches often
/// finish in a part of its time.
std::uint64_t steps_before_simulation(const Nfa& answer, const Nfa& reference,
                                      const Budget& budget) {
  constexpr std::uint64_t cheap = 50'000;
  const std::uint64_t cost = simulation_cost(answer, reference);
  return cost < cheap ? 0 : std::min(cost / 2, budget.steps_left() / 8);
}

}  // namespace

NfaFinding search(const Nfa& answer, const Nfa& reference, std::size_t count, Question question,
                  Ends ends, const Budget& budget) {
  if (answer.alphabet() != reference.alphabet())
    throw std::invalid_argument("the two automata must have the same alphabet");
  Searches searches(answer, reference, std::max<std::size_t>(count, 1), question, ends, budget);
  try {
    searches.run_for(steps_before_simulation(answer, reference, budget));
    if (!searches.is_done() && searches.words_so_far().equal())
      if (auto certificate = certificate_by_simulation(answer, reference, budget, question))
        return {{}, std::move(*certificate)};
    searches.run_for(std::numeric_limits<std::uint64_t>::max());
  } catch (const BudgetExceeded& error) {
    Comparison comparison = searches.words_so_far();
    if (comparison.equal()) throw;
    comparison.cut_short = true;
    return {.comparison = std::move(comparison), .stopped_by = error};
  }
  Comparison comparison = searches.words_so_far();
  return comparison.equal() ? searches.proof() : NfaFinding{std::move(comparison)};
}

Finding<MutualInclusion> search(const Nfa& answer, const Nfa& reference, std::size_t count,
                                const Budget& budget) {
  NfaFinding finding = search(answer, reference, count, Question::equal, Ends::start, budget);
  return {std::move(finding.comparison), std::move(finding.certificate)};
}

}  // namespace nerode
