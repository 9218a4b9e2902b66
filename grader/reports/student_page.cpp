#include <set>

#include "reports/markup.hpp"
#include "reports/pages.hpp"

namespace nerode::grader {
namespace {

View problem_view(const Assignment& assignment, std::size_t index, const ProblemResult& result,
                  const Feedback& feedback, View figures) {
  const SetProblem& problem = assignment.problems[index];
  const bool is_by_hand = result.is_settled && (result.verdict == Verdict::needs_review ||
                                                result.verdict == Verdict::missing);
  return view_of({
      {"number", std::to_string(index + 1)},
      {"heading", text_view(assignment.heading_of(index))},
      {"id", text_view(problem.id)},
      {"prompt", text_view(result.drawn.empty() ? problem.prompt : result.prompt)},
      {"sign", verdict_sign(result.verdict)},
      {"adjustment", text_view(result.adjustment())},
      {"has_comment", !result.comment.empty()},
      {"comment", text_view(result.comment)},
      {"verdict", name_of(result.verdict)},
      {"label", is_by_hand ? "marked by the instructor" : verdict_label(result.verdict)},
      {"score", result.score ? format_mark(*result.score) : "?"},
      {"points", format_mark(result.points)},
      {"has_typed", !feedback.typed.empty()},
      {"typed", text_view(feedback.typed)},
      {"findings", list_view(feedback.findings, sentence_view)},
      {"figures", std::move(figures)},
      {"has_hints", !feedback.hints.empty()},
      {"hints", list_view(feedback.hints, sentence_view)},
      {"has_repair", feedback.repair != nullptr},
      {"is_smallest", feedback.repair && feedback.repair->smallest},
      {"edits", list_view(feedback.repair ? feedback.repair->steps() : Strings(), sentence_view)},
      {"diagnostics", list_view(result.diagnostics, diagnostic_view)},
      {"doubt", result.mark.doubt.empty() ? View(false) : sentence_view(result.mark.doubt)},
      {"explanation",
       sentence_view(is_by_hand ? "" : trimmed(result.mark.explanation + " " + feedback.checked))},
  });
}

std::string safe_stem(const std::string& name) {
  std::string stem;
  for (const std::string& character : characters(name)) {
    const bool is_unsafe = printable(character) != character ||
                           is_one_of(character[0], "/\\:*?\"<>|") ||
                           (stem.empty() && character == ".");
    if (stem.size() < 150) stem += is_unsafe ? "_" : character;
  }
  return stem.empty() ? "_" : stem;
}

}  // namespace

Strings page_names(const Strings& students) {
  // Names that need no change choose first, so that no other student can take their page.
  Strings names(students.size());
  std::set<std::string> taken;
  for (const bool unchanged : {true, false}) {
    for (std::size_t i = 0; i < students.size(); ++i) {
      const std::string stem = safe_stem(students[i]);
      if (!names[i].empty() ||
          (unchanged && (stem != students[i] || taken.contains(lower_case(stem)))))
        continue;
      std::string unique = stem;
      for (std::size_t n = 2; !taken.insert(lower_case(unique)).second; ++n)
        unique = fmt::format("{}-{}", stem, n);
      names[i] = unique + ".html";
    }
  }
  return names;
}

Strings student_pages(const Assignment& assignment, std::span<const StudentResult> results,
                      const Draw& draw) {
  std::vector<Feedback> shown;
  for (const StudentResult& result : results)
    for (const ProblemResult& problem : result.problems)
      shown.push_back(feedback_of(problem));
  std::vector<const Exhibit*> exhibits;
  for (const Feedback& feedback : shown)
    for (const Exhibit& exhibit : feedback.exhibits)
      exhibits.push_back(&exhibit);
  std::vector<View> figures = figure_views(exhibits, draw);
  auto figure = figures.begin();
  auto feedback = shown.begin();
  Strings pages;
  for (const StudentResult& result : results) {
    View problems = list_with_room(result.problems.size());
    for (std::size_t i = 0; i < result.problems.size(); ++i) {
      View own =
          list_view(feedback->exhibits, [&](const Exhibit&) { return std::move(*figure++); });
      add_to(problems,
             problem_view(assignment, i, result.problems[i], *feedback++, std::move(own)));
    }

    pages.push_back(render_page(
        "student", view_of({{"title", text_view(assignment.title)},
                            {"student", text_view(result.name)},
                            {"total", format_mark(result.score())},
                            {"out_of", format_mark(result.points())},
                            {"provisional", result.is_provisional()},
                            {"lateness", text_view(result.lateness())},
                            {"remark", text_view(result.comment)},
                            {"is_reviewed",
                             !result.notices.empty() && !result.is_provisional() &&
                                 std::ranges::any_of(result.problems, &ProblemResult::is_settled)},
                            {"problems", std::move(problems)},
                            {"notices", list_view(result.notices, diagnostic_view)}})));
  }
  return pages;
}

}  // namespace nerode::grader
