#include "course/summary.hpp"

#include <cmath>

#include "formats/diagram.hpp"

namespace nerode::grader {
namespace {

std::string brief_of(const ProblemResult& result, const Feedback& feedback) {
  if (result.verdict == Verdict::correct || (result.is_settled && !result.automatic_score))
    return "";
  if (result.verdict == Verdict::unreadable ||
      (result.verdict == Verdict::missing && !result.diagnostics.empty())) {
    return result.diagnostics.at(0).location() + ": " + result.diagnostics[0].sentence();
  }
  if (!feedback.brief.empty()) return join(feedback.brief, ", ");
  if (result.verdict == Verdict::missing) return "";
  return feedback.findings.empty() ? result.mark.explanation : join(feedback.findings, " ");
}

}  // namespace

void ClassSummary::add(const StudentResult& result) {
  StudentRow row{static_cast<const Identity&>(result),
                 result.score(),
                 result.is_provisional(),
                 {},
                 result.late_factor,
                 result.lateness(),
                 result.comment};
  for (std::size_t i = 0; i < result.problems.size(); ++i) {
    const ProblemResult& problem = result.problems[i];
    const Feedback feedback = feedback_of(problem);
    row.marks.push_back({problem.verdict, problem.score, brief_of(problem, feedback),
                         problem.mark.doubt, problem.is_settled, problem.comment});
    if (feedback.mistake.empty()) continue;
    Mistake& mistake = mistakes[i][problem.drawn + feedback.mistake];
    if (mistake.students.empty()) {
      mistake = {{}, {}, feedback.is_language, row.marks.back().brief, feedback.typed};
      // These are kept until the whole class is graded, and a large one would only be a table.
      if (!feedback.exhibits.empty() && is_worth_drawing(feedback.exhibits[0].machine.nfa))
        mistake.exhibit = feedback.exhibits[0];
    }
    mistake.students.push_back(rows.size());
    mistake.state_names.push_back(feedback.state_names);
  }
  rows.push_back(std::move(row));
  for (const Diagnostic& notice : result.notices)
    notices.push_back({result.name, notice});
}

Strings ClassSummary::reasons_to_review(const StudentRow& row) const {
  std::vector<std::pair<std::string, Strings>> causes;
  for (std::size_t i = 0; i < row.marks.size(); ++i) {
    const RowMark& mark = row.marks[i];
    if (!mark.is_provisional() ||
        (assignment.problems[i].problem->is_manual() && mark.doubt.empty()))
      continue;
    const std::string& cause = mark.doubt.empty() ? mark.brief : mark.doubt;
    auto same = std::ranges::find(causes, cause, [](const auto& entry) { return entry.first; });
    if (same == causes.end()) same = causes.insert(same, {cause, {}});
    same->second.push_back(assignment.problems[i].id);
  }
  Strings reasons;

  for (const auto& [cause, ids] : causes) {
    reasons.push_back(fmt::format("{} {} review. {}", listed_as_code(ids, "and"),
                                  ids.size() == 1 ? "needs" : "need", cause));
  }
  return reasons;
}

Strings ClassSummary::essays_to_mark() const {
  Strings sentences;
  for (std::size_t i = 0; i < assignment.problems.size(); ++i) {
    const auto waiting = std::ranges::count_if(
        rows, [&](const StudentRow& row) { return row.marks[i].is_provisional(); });
    if (waiting > 0 && assignment.problems[i].problem->is_manual())
      sentences.push_back(fmt::format("{} needs review: a person must mark {}.",
                                      code(assignment.problems[i].id),
                                      counted(static_cast<std::size_t>(waiting), "answer")));
  }
  return sentences;
}

std::size_t ClassSummary::count(std::size_t problem, Verdict verdict) const {
  return static_cast<std::size_t>(std::ranges::count_if(
      rows, [&](const StudentRow& row) { return row.marks[problem].verdict == verdict; }));
}

double ClassSummary::mean_score(std::size_t problem) const {
  double sum = 0;
  for (const StudentRow& row : rows)
    sum += row.marks[problem].score.value_or(0);
  const auto scored = std::ranges::count_if(
      rows, [&](const StudentRow& row) { return row.marks[problem].score.has_value(); });
  return scored == 0 ? 0 : std::round(100 * sum / static_cast<double>(scored)) / 100;
}

std::vector<const Mistake*> ClassSummary::common_mistakes(std::size_t problem) const {
  auto groups = mapped(mistakes[problem], [](const auto& entry) { return &entry.second; });
  std::ranges::sort(groups, [](const Mistake* a, const Mistake* b) {
    return std::pair(b->students.size(), a->students[0]) <
           std::pair(a->students.size(), b->students[0]);
  });
  return groups;
}

}  // namespace nerode::grader
