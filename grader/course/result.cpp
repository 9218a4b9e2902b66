#include "course/result.hpp"

#include <cmath>

namespace nerode::grader {

namespace {

double sum_of(const std::vector<ProblemResult>& problems,
              std::optional<double> ProblemResult::* mark) {
  double sum = 0;
  for (const ProblemResult& problem : problems)
    sum += (problem.*mark).value_or(0);
  return without_dust(sum);
}

}  // namespace

std::string ProblemResult::adjustment() const {
  if (!is_settled) return "";
  return automatic_score && automatic_score != score && !is_manual
             ? fmt::format("The instructor changed this mark from {} to {}.",
                           format_mark(*automatic_score), format_mark(score.value_or(0)))
             : "The instructor gave this mark.";
}

Strings StudentResult::fingerprints() const {
  const std::string loose = fingerprint_of(loose_work);
  return mapped(problems, [&](const ProblemResult& problem) {
    return digest_of(fingerprint_of(problem.work) + loose);
  });
}

bool StudentResult::is_adjusted() const {
  return late_factor || !comment.empty() ||
         std::ranges::any_of(problems, &ProblemResult::is_adjusted);
}

std::string StudentResult::lateness() const {
  if (!late_factor) return "";
  return fmt::format("The work was late, so the total is {} of {}.", percentage(*late_factor),
                     format_mark(sum_of(problems, &ProblemResult::score)));
}

double StudentResult::automatic_score() const {
  return sum_of(problems, &ProblemResult::automatic_score);
}

double StudentResult::score() const {
  const double sum = sum_of(problems, &ProblemResult::score);
  return late_factor && *late_factor != 1 ? std::round(without_dust(100 * sum * *late_factor)) / 100
                                          : sum;
}

double StudentResult::points() const {
  double sum = 0;
  for (const ProblemResult& problem : problems)
    sum += problem.points;
  return without_dust(sum);
}

bool StudentResult::is_provisional() const {
  return !doubt.empty() || std::ranges::any_of(problems, &ProblemResult::is_provisional);
}

bool StudentResult::is_all_correct() const {
  return std::ranges::count(problems, Verdict::correct, &ProblemResult::verdict) ==
         std::ssize(problems);
}

std::string feedback_text(const ProblemResult& result, const Palette& palette,
                          std::string_view indent) {
  std::string text;
  const auto say = [&](std::string_view label, const std::string& sentence) {
    if (!sentence.empty())
      text +=
          fmt::format("{}{}{}\n", indent, palette.paint(Tone::strong, label), printable(sentence));
  };
  const Feedback feedback = feedback_of(result);
  for (const Strings* lines : {&feedback.findings, &feedback.listing})
    for (const std::string& line : *lines)
      say("", line);
  for (const std::string& hint : feedback.hints)
    say("Hint: ", hint);
  if (feedback.repair)
    say(feedback.repair->smallest ? "Smallest repair: " : "A repair: ",
        join(feedback.repair->steps(), " "));
  for (const Diagnostic& diagnostic : result.diagnostics)
    text += as_text(diagnostic, palette, indent);
  say(result.verdict == Verdict::wrong ? "Mark: " : "", result.mark.explanation);
  say("", feedback.checked);
  say("Provisional: ", result.mark.doubt);
  say("", result.adjustment());
  say("Comment: ", replaced(result.comment, "\n", " "));
  return text;
}

}  // namespace nerode::grader
