#include "verdict/result.hpp"

#include <algorithm>
#include <cmath>

namespace nerode::grader {
namespace {

/// Marks are decimals, so a sum of them must not show binary's dust: 0.1 + 0.2 is 0.3.
double without_dust(double sum) { return std::round(sum * 1e6) / 1e6; }

}  // namespace

const Strings& verdict_names() {
  static const Strings names{"correct",    "wrong",   "breaks_rule",
                             "unreadable", "missing", "needs_review"};
  return names;
}

const std::string& name_of(Verdict verdict) {
  return verdict_names()[static_cast<std::size_t>(verdict)];
}

Strings RepairAdvice::steps() const {
  Strings all = edits;
  if (!regex.empty()) all.back() += fmt::format(" That gives `{}`.", regex);
  return all;
}

double StudentResult::score() const {
  double sum = 0;
  for (const ProblemResult& problem : problems)
    sum += problem.score.value_or(0);
  return without_dust(sum);
}

double StudentResult::points() const {
  double sum = 0;
  for (const ProblemResult& problem : problems)
    sum += problem.points;
  return without_dust(sum);
}

bool StudentResult::is_provisional() const {
  return std::ranges::any_of(problems, &ProblemResult::is_provisional);
}

bool StudentResult::is_all_correct() const {
  return std::ranges::count(problems, Verdict::correct, &ProblemResult::verdict) ==
         std::ssize(problems);
}

Judgement without_bulk(Judgement judgement) {
  constexpr std::size_t most_parts = 50'000;
  constexpr std::size_t most_edits = 1'000;
  const auto is_bulky = [&](const NamedNfa& machine) {
    std::size_t parts = machine.nfa.transition_count();
    for (const std::string& name : machine.names)
      parts += 1 + (name.size() / 32);
    return parts > most_parts;
  };
  std::erase_if(judgement.exhibits, [&](const Exhibit& shown) { return is_bulky(shown.machine); });
  const auto& repair = judgement.repair;
  if (repair && (repair->edits.size() > most_edits || is_bulky(repair->automaton)))
    judgement.repair.reset();
  return judgement;
}

std::optional<double> score_of(const Judgement& judgement, double points) {
  const double available = points * judgement.rule_factor;
  switch (judgement.verdict) {
    case Verdict::needs_review:
      return std::nullopt;
    case Verdict::correct:
      return points;
    case Verdict::breaks_rule:
      return without_dust(available);
    case Verdict::wrong: {
      const double cap = std::floor(without_dust(100 * most_credit_when_wrong * available));
      return std::min(std::round(100 * judgement.credit * available), cap) / 100;
    }
    default:
      return 0.0;
  }
}

std::string format_mark(double mark) {
  std::string text = fmt::format("{:.6f}", mark);
  text.erase(text.find_last_not_of('0') + 1);
  return text.ends_with('.') ? text.substr(0, text.size() - 1) : text;
}

ProblemResult as_seen_at(FeedbackLevel level, ProblemResult result) {
  result.mistake.clear();
  if (level < FeedbackLevel::repairs) result.repair.reset();
  if (level < FeedbackLevel::hints) result.hints.clear();
  if (level < FeedbackLevel::counterexamples) {
    result.wrongly_accepted.clear();
    result.wrongly_rejected.clear();
    result.findings.clear();
    if (!result.inputs.empty()) result.exhibits.clear();
    result.inputs.clear();
    result.refutation.clear();
    for (Exhibit& exhibit : result.exhibits)
      exhibit.word.reset();
  }
  return result;
}

}  // namespace nerode::grader
