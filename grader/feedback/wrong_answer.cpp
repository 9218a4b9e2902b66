#include "feedback/wrong_answer.hpp"

#include <nerode/engine/minimize.hpp>

#include "feedback/hints.hpp"

namespace nerode::grader {
namespace {

/// Runs `work`, and gives nothing if its budget runs out.
template <typename Work>
auto within(std::uint64_t steps, const Work& work) -> std::optional<decltype(work(Budget()))> {
  try {
    return work(Budget::of_steps(steps));
  } catch (const BudgetExceeded&) {
    return std::nullopt;
  }
}

/// A minimal DFA is numbered canonically, so its table names its language. A class keeps one of
/// these for each mistake, so a long table gives way to its hash.
std::string fingerprint(const Dfa& minimal) {
  constexpr std::size_t longest = 2000;
  std::string text;
  for (const State q : minimal.states()) {
    text += minimal.is_accepting(q) ? '+' : '-';
    for (const Symbol a : minimal.alphabet().symbols())
      text += std::to_string(minimal.next(q, a)) + ',';
  }
  return text.size() <= longest ? text : std::to_string(std::hash<std::string>()(text));
}

Dfa language_of(const WrongAnswer& answer, const Budget& budget) {
  return answer.dfa ? minimize(*answer.dfa, budget) : minimal_dfa(answer.machine.nfa, budget);
}

Distance distance_of(const WrongAnswer& answer, const Reference& reference, const Gap& gap,
                     std::uint64_t steps) {
  if (answer.dfa) return dfa_distance(*answer.dfa, answer.machine.names, gap, steps / 4);
  if (!answer.regex) return nfa_distance(answer.machine, gap, steps);
  return regex_distance(answer.regex->text, answer.regex->notation.value(), gap,
                        reference.alternatives(), steps);
}

std::string explanation_of(const Credit& credit) {
  if (credit.share <= 0) return credit.reason + " That earns no credit.";
  if (credit.share >= most_credit_when_wrong)
    return credit.reason + " That earns 90%, the most for a wrong answer.";
  return fmt::format("{} That earns {}.", credit.reason, percentage(credit.share));
}

void add_hints(Judgement& judgement, const WrongAnswer& answer, const Gap& gap,
               std::uint64_t steps) {
  judgement.hints =
      within(steps, [&](const Budget& budget) {
        return recognised_slips(gap.answer, gap.errors, gap.reference, answer.comparison, budget);
      }).value_or(Strings());
  if (!answer.dfa) return;
  const auto confusion = within(steps, [&](const Budget& budget) {
    return find_confusion(*answer.dfa, gap.reference, budget);
  });
  if (confusion && *confusion)
    judgement.hints.push_back(describe_confusion(**confusion, answer.machine.names, gap.reference));
}

void award(Judgement& judgement, const std::optional<Credit>& credit) {
  // Above this, what a finished measure could add is not worth a person's time.
  constexpr double least_final_credit = 0.5;
  judgement.credit = credit ? credit->share : 0;
  judgement.explanation = credit ? explanation_of(*credit)
                                 : "It is too large to measure, so it has earned no credit yet.";
  if (!credit || (credit->may_be_more && credit->share < least_final_credit))
    judgement.doubt = unmeasured_credit;
}

}  // namespace

void assess(Judgement& judgement, const WrongAnswer& answer, const Reference& reference,
            CreditRule rule, std::uint64_t steps, bool name_mistake) {
  const auto& minimal = reference.minimal();
  const auto gap = !minimal ? std::nullopt : within(steps / 4, [&](const Budget& budget) {
    return gap_between(language_of(answer, budget), *minimal, budget);
  });
  Distance distance;
  if (gap) {
    add_hints(judgement, answer, *gap, steps / 16);
    if (name_mistake) judgement.mistake = fingerprint(gap->answer);
    distance = distance_of(answer, reference, *gap, steps);
    if (distance.repair) judgement.hints.push_back(distance.hint);
    judgement.repair = std::move(distance.repair);
  }
  if (rule == CreditRule::all_or_nothing) {
    judgement.explanation = "A wrong answer earns no credit on this problem.";
    return;
  }
  award(judgement, !gap ? std::nullopt : within(steps, [&](const Budget& budget) {
          return rule == CreditRule::density
                     ? density_credit(*gap, budget)
                     : closeness_credit(*gap, distance, answer.dfa.has_value(), budget);
        }));
  if (!minimal) judgement.doubt = "The reference is too large for partial credit to be measured.";
}

}  // namespace nerode::grader
