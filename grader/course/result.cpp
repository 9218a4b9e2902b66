#include "course/result.hpp"

namespace nerode::grader {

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
  return text;
}

}  // namespace nerode::grader
