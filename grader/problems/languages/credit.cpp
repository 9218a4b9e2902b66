#include "problems/languages/credit.hpp"

#include <algorithm>
#include <cmath>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/counting.hpp>
#include <nerode/engine/subsets.hpp>
#include <set>

#include "problems/languages/repair/labelling.hpp"

namespace nerode::grader {
namespace {

/// How many words an answer gets wrong at one length. The counts are exact at any size.
struct WordCounts {
  std::size_t length = 0;
  Integer wrong;
  Integer members;
  Integer all;
};

/// Gives the counts for each length from 0 to `longest`. False if the budget ran out first.
bool count_each_length(const Gap& gap, std::size_t longest, const Budget& budget,
                       const std::function<void(const WordCounts&)>& visit) {
  WordCounter wrong(gap.errors);
  WordCounter members(gap.reference);
  try {
    for (WordCounts counts{.all = 1}; counts.length <= longest; ++counts.length) {
      counts.wrong = wrong.next(budget);
      counts.members = members.next(budget);
      visit(counts);
      counts.all *= gap.reference.alphabet().size();
    }
  } catch (const BudgetExceeded&) {
    return false;
  }
  return true;
}

/// Only this is rounded.
double quotient(const Integer& top, const Integer& bottom) {
  if (top.backend().size() == 1 && bottom.backend().size() == 1) {
    return static_cast<double>(*top.backend().limbs()) /
           static_cast<double>(*bottom.backend().limbs());
  }
  const auto leading = [](const Integer& n) {
    const int dropped = n.backend().size() == 1 ? 0 : static_cast<int>(msb(n)) - 63;
    return std::pair(static_cast<double>((n >> dropped).convert_to<std::uint64_t>()), dropped);
  };
  const auto [a, a_dropped] = leading(top);
  const auto [b, b_dropped] = leading(bottom);
  return std::ldexp(a / b, a_dropped - b_dropped);
}

/// "1,234", or "about 1.23 × 10^40" for a number that is too long to read.
std::string count_text(const Integer& count) {
  constexpr std::size_t most_digits = 15;
  std::string digits = count.str();
  if (digits.size() > most_digits)
    return fmt::format("about {}.{} × 10^{}", digits[0], digits.substr(1, 3), digits.size() - 1);
  for (std::size_t end = digits.size(); end > 3; end -= 3)
    digits.insert(end - 3, ",");
  return digits;
}

constexpr double credit_for_one_word = 0.75;
constexpr double most_credit_for_a_list = 0.25;
/// In a small problem, two slips look like an unrelated answer, so they earn what law 3 allows.
constexpr double least_credit_for_two_slips = 0.2;
/// So one edit never costs more than a third.
constexpr std::size_t least_size = 4;
/// Counting to a length costs its square, and so late a length says nothing new.
constexpr std::size_t most_extra_lengths = 200;
/// While a guess is wrong on fewer words than this, each single word would weigh too much.
constexpr int words_that_tell = 16;
/// Less than this is chance.
constexpr double least_credit = 0.005;

/// What a student would draw: the pairs of states with a transition between them, but for a trap.
std::size_t arrow_count(const Dfa& dfa) {
  std::set<std::pair<State, State>> arrows;
  for (const auto& [from, a, to] : trim(to_nfa(dfa)).transitions())
    arrows.emplace(from, to);
  return arrows.size();
}

/// It depends on the language alone, so that no answer can make it larger. An NFA or a regex can
/// be as small as the DFA that reads the words backwards.
std::size_t problem_size(const Dfa& minimal, bool wants_dfa) {
  std::size_t arrows = arrow_count(minimal);
  try {
    const Budget budget = Budget::of_states(2 * minimal.size());
    if (!wants_dfa)
      arrows = std::min(arrows, arrow_count(determinize(reverse(to_nfa(minimal)), budget)));
  } catch (const BudgetExceeded&) {  // NOLINT(bugprone-empty-catch): that DFA is the larger.
  }
  return std::max(arrows, least_size);
}

double share_for_slips(std::size_t edits, std::size_t size, bool shows_work) {
  if (edits > most_useful_edits) return 0;
  const double least = edits == 2 && shows_work ? least_credit_for_two_slips : 0;
  return std::max(least, share_for_edits(edits, size));
}

Credit credit_by_edits(const Slips& slips, std::size_t size) {
  const double share = share_for_slips(slips.edits, size, slips.shows_work);
  const double kept = static_cast<double>(slips.kept) / static_cast<double>(slips.whole);
  if (kept < share) {
    return {kept, fmt::format("{} The repair keeps {} of {}.", slips.sentence, slips.kept,
                              counted(slips.whole, "symbol"))};
  }
  if (share > share_for_slips(slips.edits, size, false))
    return {share, slips.sentence + " In a small problem, two edits earn a fifth."};
  return {share, fmt::format("{} The problem's size is {}.", slips.sentence, size)};
}

/// The share of a blind guess's errors that the answer avoids, on the words up to some length. It
/// is squared, since an unrelated language often avoids a third of them by chance.
struct WordScore {
  WordCounts total;

  Integer guessing() const { return std::min<Integer>(total.members, total.all - total.members); }
  double share() const {
    const double avoided = total.wrong < guessing() ? 1 - quotient(total.wrong, guessing()) : 0;
    return avoided * avoided < least_credit ? 0 : avoided * avoided;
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
  return {
      worst->share(),
      fmt::format("There are {} words up to length {}, and it is wrong on {}. The better of two "
                  "simple guesses, all words or no words, is wrong on {}.",
                  count_text(worst->total.all), worst->total.length, count_text(worst->total.wrong),
                  count_text(worst->guessing()))};
}

/// A machine that is right but for one slip can accept nothing. It still shows work.
Credit credit_for_a_guess(const Gap& gap, const Distance& distance) {
  const std::string guess =
      is_empty(gap.answer) ? "It accepts no word at all." : "It accepts every word.";
  if (!distance.slips || distance.slips->edits > 1 || !distance.slips->shows_work)
    return {0, guess, distance.not_ruled_out == 1};
  return {most_credit_for_a_list,
          fmt::format("{} {} But a guess would be as good.", guess, distance.slips->sentence)};
}

}  // namespace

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
          fmt::format("At each length from 0 to {}{}, the number of wrong words was divided by the "
                      "number of words in the language, or by 1 if there are none. The mean is {}.",
                      lengths - 1, finished ? "" : ", where the budget ran out",
                      density > 1 ? "more than 100%" : percentage(density)),
          !finished};
}

Credit closeness_credit(const Gap& gap, const Distance& distance, bool wants_dfa,
                        const Budget& budget) {
  const std::vector<Word> wrong_words = first_accepted(gap.errors, 2, budget);
  const bool is_one_word = wrong_words.size() == 1;
  if (gap.answer.size() == 1 && !(is_one_word && wrong_words[0].empty()))
    return credit_for_a_guess(gap, distance);
  const std::size_t size = problem_size(gap.reference, wants_dfa);
  const Credit by_words = credit_by_words(gap, budget);
  Credit best = by_words;
  if (is_one_word && best.share < credit_for_one_word)
    best = {credit_for_one_word, "It is wrong on one word only."};
  if (distance.slips) {
    const Credit by_edits = credit_by_edits(*distance.slips, size);
    // The hint speaks of the repair, so a low mark says why the repair did not lift it.
    if (by_edits.share > 0 && by_edits.share >= std::min(best.share, most_credit_when_wrong)) {
      best = by_edits;
    } else if (best.share < 0.5 && distance.slips->edits <= most_useful_edits) {
      const bool is_too_small = by_edits.share == 0 && distance.slips->edits == 2;
      best.reason = fmt::format(
          "{} {}, so the mark depends on its wrong words. {}", by_edits.reason,
          is_too_small ? "But too little of it stays after those edits" : "That is too many edits",
          best.reason);
    }
  }
  const auto list = why_a_list(gap);
  const double most = list ? most_credit_for_a_list : most_credit_when_wrong;
  if (list && best.share > most) return {most, fmt::format("{} But {}.", best.reason, *list)};
  const double by_more_edits =
      distance.not_ruled_out ? share_for_slips(*distance.not_ruled_out, size, true) : 0;
  // A list can gain so little that it waits for a person only if it has nothing at all.
  best.may_be_more = (by_words.may_be_more || by_more_edits > best.share) && best.share < most &&
                     (!list || best.share == 0);
  if (best.may_be_more && distance.not_ruled_out)
    best.reason += " The budget ran out in the search for small mistakes.";
  return best;
}

}  // namespace nerode::grader
