#include "feedback/credit.hpp"

#include <algorithm>
#include <cmath>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/counting.hpp>

namespace nerode::grader {
namespace {

/// The counts are exact at any size. Only their quotient is rounded.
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

/// Sums over the lengths 0 to 2n, or as many of them as the budget allows.
struct WordShares {
  std::size_t lengths = 0;
  bool cut_short = false;
  double wrong_per_member = 0;  ///< Σ Dᵢ / max(Rᵢ, 1)
  double wrong = 0;             ///< Σ Dᵢ / |Σ|ⁱ
  double members = 0;           ///< Σ Rᵢ / |Σ|ⁱ
  double others = 0;            ///< Σ (|Σ|ⁱ − Rᵢ) / |Σ|ⁱ

  std::string range() const {
    return fmt::format("up to length {}{}", lengths - 1,
                       cut_short ? ", where the budget ran out" : "");
  }
};

WordShares measure(const Dfa& errors, const Dfa& minimal, const Budget& budget) {
  WordShares shares;
  WordCounter count_errors(errors);
  WordCounter count_members(minimal);
  Integer all = 1;
  try {
    for (; shares.lengths <= 2 * minimal.size() && !all.is_zero(); ++shares.lengths) {
      const Integer wrong = count_errors.next(budget);
      const Integer members = count_members.next(budget);
      shares.wrong_per_member += quotient(wrong, members.is_zero() ? Integer(1) : members);
      shares.wrong += quotient(wrong, all);
      shares.members += quotient(members, all);
      shares.others += quotient(all - members, all);
      all *= minimal.alphabet().size();
    }
  } catch (const BudgetExceeded&) {
    if (shares.lengths == 0) throw;
    shares.cut_short = true;
  }
  return shares;
}

Credit credit_from_words(const WordShares& shares) {
  // The better of accepting everything and accepting nothing is wrong on this much.
  const double guessing = std::min(shares.members, shares.others);
  const auto mean = [&](double sum) {
    return percentage(sum / static_cast<double>(shares.lengths));
  };
  if (shares.wrong == 0 && guessing > 0) {
    return {shares.cut_short ? 0.0 : 1.0,
            fmt::format("It is right on every word {}, and wrong on longer ones.", shares.range())};
  }
  return {guessing > shares.wrong ? 1 - (shares.wrong / guessing) : 0,
          fmt::format("It is wrong on {} of the words {}, where a blind guess is wrong on {}.",
                      mean(shares.wrong), shares.range(), mean(guessing))};
}

Credit credit_from_repair(const Repair& repair, const Dfa& minimal) {
  // About half of a random DFA's transitions can be kept, so that many edits mean no likeness.
  const double unrelated =
      (static_cast<double>(minimal.size() * minimal.alphabet().size()) / 2) + 1;
  return {std::max(0.0, 1 - (static_cast<double>(repair.edits.size()) / unrelated)),
          fmt::format("It is {}{} away from a right DFA{}.", repair.smallest ? "" : "at most ",
                      counted(repair.edits.size(), "edit"),
                      repair.smallest ? "" : " (the budget ran out in the search for fewer)")};
}

}  // namespace

std::string percentage(double share) {
  if (share > 0 && share < 0.0005) return "under 0.1%";
  return format_mark(std::round(1000 * share) / 10) + "%";
}

Credit density_credit(const Dfa& errors, const Dfa& minimal, const Budget& budget) {
  const WordShares shares = measure(errors, minimal, budget);
  const double density = shares.wrong_per_member / static_cast<double>(shares.lengths);
  return {
      1 - std::min(1.0, density),
      fmt::format("Its wrong words number {} of the language's own, on average over the words {}.",
                  density > 1 ? "more than 100%" : percentage(density), shares.range())};
}

Credit closeness_credit(const Dfa& answer, const Dfa& errors, const Dfa& minimal,
                        const std::optional<Repair>& repair, const Budget& budget) {
  if (is_empty(answer)) return {0, "It accepts no word at all."};
  if (is_full(answer)) return {0, "It accepts every word."};
  const Credit by_words = credit_from_words(measure(errors, minimal, budget));
  const Credit by_repair = repair ? credit_from_repair(*repair, minimal) : Credit{};
  return by_repair.share > by_words.share ? by_repair : by_words;
}

}  // namespace nerode::grader
