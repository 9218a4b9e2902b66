#include "feedback/credit.hpp"

#include <algorithm>
#include <cmath>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>

#include "feedback/word_counts.hpp"
#include "repair/labelling.hpp"

namespace nerode::grader {
namespace {

constexpr double credit_for_one_word = 0.75;
constexpr double most_credit_for_a_list = 0.25;
/// Counting to a length costs its square, and so late a length says nothing new.
constexpr std::size_t most_extra_lengths = 200;
/// While a guess is wrong on fewer words than this, each single word would weigh too much.
constexpr int words_that_tell = 16;
/// An answer of a smaller size that accepts everything or nothing is a guess, and no slip.
constexpr std::size_t size_of_a_real_attempt = 4;

double share_for_edits(std::size_t edits, std::size_t size) {
  if (edits > most_useful_edits) return 0;
  const auto cost = static_cast<double>((3 * edits) - 2);
  return std::max(0.0, 1 - (cost / static_cast<double>(std::max<std::size_t>(size, 4) - 1)));
}

Credit credit_by_edits(const Slips& slips, std::size_t arrows) {
  const std::size_t size = std::min(slips.size, arrows);
  const double share = share_for_edits(slips.edits, size);
  const double kept = static_cast<double>(slips.kept) / static_cast<double>(slips.whole);
  if (kept < share) {
    return {kept, fmt::format("{} The shorter of the two has {} of the other's {}.", slips.sentence,
                              slips.kept, counted(slips.whole, "symbol"))};
  }
  return {share, fmt::format("{} The problem's size is {}.", slips.sentence, size)};
}

/// The share of a blind guess's errors that the answer avoids, on the words up to some length.
struct WordScore {
  WordCounts total;

  Integer guessing() const { return std::min<Integer>(total.members, total.all - total.members); }
  double share() const {
    return total.wrong < guessing() ? 1 - quotient(total.wrong, guessing()) : 0;
  }
};

/// The length at which the answer does worst counts. At any one length, an answer could be lucky:
/// a list of the short words is right until it ends, and two periods agree now and then.
Credit credit_by_words(const Gap& gap, const Budget& budget) {
  const std::size_t n = gap.reference.size();
  const std::size_t longest =
      std::min(3 * std::max(n, gap.answer.size()), (2 * n) + most_extra_lengths);
  WordScore so_far;
  std::optional<WordScore> worst;
  const bool finished = count_each_length(gap, longest, budget, [&](const WordCounts& counts) {
    so_far.total = {counts.length, so_far.total.wrong + counts.wrong,
                    so_far.total.members + counts.members, so_far.total.all + counts.all};
    const bool is_telling = counts.length >= n + 2 || so_far.guessing() >= words_that_tell;
    if (is_telling && (!worst || worst->total.wrong.is_zero() || so_far.share() < worst->share()))
      worst = so_far;
  });
  if (!worst || (!finished && worst->total.wrong.is_zero()))
    return {0, "The budget ran out before its wrong words could be counted.", true};
  return {worst->share(),
          fmt::format("Of the {} words up to length {}, it is wrong on {}. Accepting all of them "
                      "or none, whichever is better, is wrong on {}.",
                      count_text(worst->total.all), worst->total.length,
                      count_text(worst->total.wrong), count_text(worst->guessing()))};
}

/// Why the answer is no more than a list of words, where a list cannot do.
std::optional<std::string> why_a_list(const Gap& gap) {
  if (is_finite(gap.answer) && !is_finite(gap.reference))
    return "it accepts only finitely many words, and the language is infinite";
  if (is_finite(complement(gap.answer)) && !is_finite(complement(gap.reference)))
    return "it rejects only finitely many words, and the language leaves out infinitely many";
  return std::nullopt;
}

/// A machine that is right but for one slip can accept nothing. It still shows work.
Credit credit_for_a_guess(const Gap& gap, const Distance& distance) {
  const std::string guess =
      is_empty(gap.answer) ? "It accepts no word at all." : "It accepts every word.";
  const bool shows_work = distance.slips && distance.slips->edits == 1 &&
                          distance.slips->size >= size_of_a_real_attempt;
  if (!shows_work) return {0, guess};
  return {most_credit_for_a_list, guess + " " + distance.slips->sentence};
}

}  // namespace

std::string percentage(double share) {
  if (share > 0 && share < 0.0005) return "under 0.1%";
  return format_mark(std::round(1000 * share) / 10) + "%";
}

Credit density_credit(const Gap& gap, const Budget& budget) {
  double sum = 0;
  std::size_t lengths = 0;
  const bool finished =
      count_each_length(gap, 2 * gap.reference.size(), budget, [&](const WordCounts& counts) {
        sum += quotient(counts.wrong, std::max<Integer>(counts.members, 1));
        ++lengths;
      });
  if (lengths == 0) throw BudgetExceeded("no word could be counted");
  const double density = sum / static_cast<double>(lengths);
  return {1 - std::min(1.0, density),
          fmt::format("At each length from 0 to {}{}, its wrong words were divided by the "
                      "language's own, or by 1 if there are none. The mean is {}.",
                      lengths - 1, finished ? "" : ", where the budget ran out",
                      density > 1 ? "more than 100%" : percentage(density)),
          !finished};
}

Credit closeness_credit(const Gap& gap, const Distance& distance, const Budget& budget) {
  const std::vector<Word> wrong_words = first_accepted(gap.errors, 2, budget);
  const bool is_guess = gap.answer.size() == 1;
  if (is_guess && !(wrong_words.size() == 1 && wrong_words[0].empty()))
    return credit_for_a_guess(gap, distance);
  const std::size_t arrows = arrow_count(to_nfa(gap.reference));
  Credit best = credit_by_words(gap, budget);
  bool may_be_more = best.may_be_more;
  const auto consider = [&](Credit credit) {
    if (credit.share > 0 && credit.share >= std::min(best.share, most_credit_when_wrong))
      best = std::move(credit);
  };
  if (wrong_words.size() == 1) consider({credit_for_one_word, "It is wrong on one word only."});
  if (distance.slips) consider(credit_by_edits(*distance.slips, arrows));
  if (const auto list = why_a_list(gap)) {
    if (best.share <= most_credit_for_a_list) return best;
    return {most_credit_for_a_list, fmt::format("{} But {}.", best.reason, *list)};
  }
  if (distance.not_ruled_out)
    may_be_more = may_be_more || share_for_edits(*distance.not_ruled_out, arrows) > best.share;
  return {best.share, best.reason, may_be_more};
}

}  // namespace nerode::grader
