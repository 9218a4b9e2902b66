#include "feedback/wrong_answer.hpp"

#include <nerode/engine/boolean.hpp>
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

/// A minimal DFA is numbered canonically, so its table names its language.
std::string fingerprint(const Dfa& minimal) {
  std::string text;
  for (const State q : minimal.states()) {
    text += minimal.is_accepting(q) ? '+' : '-';
    for (const Symbol a : minimal.alphabet().symbols())
      text += std::to_string(minimal.next(q, a)) + ',';
  }
  return text;
}

/// The answer's language and where it errs. Both are canonical, so names and order play no part.
struct Measured {
  Dfa language;
  Dfa errors;
};

Measured measure_errors(const WrongAnswer& answer, const Dfa& minimal, const Budget& budget) {
  const Dfa language =
      answer.dfa ? minimize(*answer.dfa, budget) : minimal_dfa(answer.machine.nfa, budget);
  const Dfa errors = product(language, minimal, BooleanOp::symmetric_difference, budget);
  return {language, errors};
}

std::string explanation_of(const Credit& credit) {
  if (credit.share <= 0) return credit.reason + " That earns no credit.";
  if (credit.share >= most_credit_when_wrong)
    return credit.reason + " That earns 90%, the most for a wrong answer.";
  return fmt::format("{} That earns {}.", credit.reason, percentage(credit.share));
}

void add_hints(Judgement& judgement, const WrongAnswer& answer, const Measured& measured,
               const Dfa& minimal, std::uint64_t steps) {
  judgement.hints = within(steps, [&](const Budget& budget) {
                      return recognised_slips(measured.language, measured.errors, minimal,
                                              answer.comparison, budget);
                    }).value_or(Strings());
  if (!answer.dfa) return;
  const auto confusion = within(
      steps, [&](const Budget& budget) { return find_confusion(*answer.dfa, minimal, budget); });
  if (confusion && *confusion)
    judgement.hints.push_back(describe_confusion(**confusion, answer.machine.names, minimal));
}

}  // namespace

void assess(Judgement& judgement, const WrongAnswer& answer, const Reference& reference,
            CreditRule rule, std::uint64_t steps, bool name_mistake) {
  const bool earns_nothing = rule == CreditRule::all_or_nothing;
  judgement.explanation =
      earns_nothing
          ? "A wrong answer earns no credit on this problem."
          : "The budget ran out before its closeness could be measured, so it earns no credit.";
  if (!reference.minimal()) return;
  const Dfa& minimal = *reference.minimal();
  std::optional<Repair> repair;
  if (answer.dfa) repair = smallest_repair(*answer.dfa, minimal, Budget::of_steps(steps / 4));
  if (const auto measured = within(steps / 4, [&](const Budget& budget) {
        return measure_errors(answer, minimal, budget);
      })) {
    add_hints(judgement, answer, *measured, minimal, steps / 16);
    if (name_mistake) judgement.mistake = fingerprint(measured->language);
    const auto credit = earns_nothing ? std::nullopt : within(steps, [&](const Budget& budget) {
      return rule == CreditRule::density
                 ? density_credit(measured->errors, minimal, budget)
                 : closeness_credit(measured->language, measured->errors, minimal, repair, budget);
    });
    if (credit) {
      judgement.credit = credit->share;
      judgement.explanation = explanation_of(*credit);
    }
  }
  if (repair) {
    judgement.hints.push_back(where_to_look(*repair, answer.machine.names));
    judgement.repair = advise(*repair, answer.machine.names);
  }
}

}  // namespace nerode::grader
