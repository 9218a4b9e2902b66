#include "report/summary.hpp"

#include <cmath>

namespace nerode::grader {
namespace {

std::string first_of(const Strings& words) {
  return words[0].empty() ? "ε" : '"' + shortened(words[0], 60) + '"';
}

std::string brief_of(const ProblemResult& result) {
  if (result.verdict == Verdict::correct) return "";
  if (result.verdict == Verdict::unreadable ||
      (result.verdict == Verdict::missing && !result.diagnostics.empty())) {
    return result.diagnostics.at(0).location() + ": " + result.diagnostics[0].sentence();
  }
  Strings parts;
  if (result.inputs.empty() && !result.wrongly_accepted.empty())
    parts.push_back("wrongly accepts " + first_of(result.wrongly_accepted));
  if (result.inputs.empty() && !result.wrongly_rejected.empty())
    parts.push_back("wrongly rejects " + first_of(result.wrongly_rejected));
  if (!parts.empty()) return join(parts, ", ");
  if (result.verdict == Verdict::missing) return "";
  return result.findings.empty() ? result.explanation : join(result.findings, " ");
}

}  // namespace

void ClassSummary::add(const StudentResult& result) {
  StudentRow row{result.name, result.platform, result.platform_id, result.score(),
                 result.is_provisional()};
  for (std::size_t i = 0; i < result.problems.size(); ++i) {
    const ProblemResult& problem = result.problems[i];
    row.marks.push_back({problem.verdict, problem.score, brief_of(problem)});
    if (problem.mistake.empty()) continue;
    Mistake& mistake = mistakes[i][problem.mistake];
    if (mistake.students.empty()) {
      mistake = {{},
                 row.marks.back().brief,
                 problem.typed,
                 problem.exhibits.empty() ? std::nullopt : std::optional(problem.exhibits[0])};
    }
    mistake.students.push_back(rows.size());
  }
  rows.push_back(std::move(row));
  for (const Diagnostic& notice : result.notices)
    notices.push_back({result.name, notice});
}

std::size_t ClassSummary::count(std::size_t problem, Verdict verdict) const {
  return static_cast<std::size_t>(std::ranges::count_if(
      rows, [&](const StudentRow& row) { return row.marks[problem].verdict == verdict; }));
}

double ClassSummary::mean_score(std::size_t problem) const {
  double sum = 0;
  for (const StudentRow& row : rows)
    sum += row.marks[problem].score.value_or(0);
  const std::size_t scored = rows.size() - count(problem, Verdict::needs_review);
  return scored == 0 ? 0 : std::round(100 * sum / static_cast<double>(scored)) / 100;
}

std::vector<const Mistake*> ClassSummary::common_mistakes(std::size_t problem) const {
  std::vector<const Mistake*> groups;
  for (const auto& entry : mistakes[problem])
    groups.push_back(&entry.second);
  std::ranges::sort(groups, [](const Mistake* a, const Mistake* b) {
    return std::pair(b->students.size(), a->students[0]) <
           std::pair(a->students.size(), b->students[0]);
  });
  return groups;
}

}  // namespace nerode::grader
