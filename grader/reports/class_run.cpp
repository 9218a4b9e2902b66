#include "reports/class_run.hpp"

#include "course/grading.hpp"
#include "platforms/list.hpp"
#include "reports/json.hpp"
#include "reports/pages.hpp"
#include "text/csv.hpp"

namespace nerode::grader {
namespace {

/// One run of Graphviz draws the pictures of this many students.
constexpr std::size_t students_per_drawing = 16;

/// What needs review is left blank.
std::string grades_csv(const ClassSummary& summary) {
  Strings header{"student", "score", "points"};
  std::ranges::transform(summary.assignment.ids(), std::back_inserter(header), as_inert_text);
  std::string text = csv_line(header);
  for (const StudentRow& row : summary.rows) {
    Strings cells{as_inert_text(row.name), row.total(), format_mark(summary.assignment.points())};
    for (const RowMark& mark : row.marks)
      cells.push_back(
          mark.score && (mark.doubt.empty() || *mark.score > 0) ? format_mark(*mark.score) : "");
    text += csv_line(cells);
  }
  return text;
}

struct Batch {
  std::vector<StudentResult> results;
  std::string json;
};

/// `pages` is from `page_names`.
void grade_students(const Roster& roster, const Strings& pages, const Grading& grading,
                    const ClassOutput& output, ClassSummary& summary) {
  const Assignment& assignment = summary.assignment;
  const std::size_t size = output.file ? students_per_drawing : 1;
  std::vector<Batch> batches((roster.students.size() + size - 1) / size);
  const auto work = [&](std::size_t number) {
    std::vector<StudentResult> seen;
    Batch& batch = batches[number];
    for (std::size_t i = number * size; i < std::min((number + 1) * size, roster.students.size());
         ++i) {
      const StudentResult& result =
          batch.results.emplace_back(grade_student(assignment, roster.students[i], grading));
      if (output.json) batch.json += class_json_entry(result, i == 0);
      if (output.file) seen.push_back(as_seen_by_student(result, assignment));
    }
    if (!output.file) return;
    for (std::size_t i = number * size;
         const std::string& page : student_pages(assignment, seen, output.draw))
      output.file({"feedback/" + pages[i++], page});
  };
  output.run(batches.size(), work, [&](std::size_t number) {
    const Batch batch = std::move(batches[number]);
    if (output.json) output.json(batch.json);
    for (const StudentResult& result : batch.results)
      summary.add(result);
    if (output.progress) output.progress(batch.results.size());
  });
}

}  // namespace

ClassRun::ClassRun(const Assignment& assignment, const Worksheet& worksheet)
    : assignment_(assignment) {
  for (const Platform& platform : platforms())
    if (platform.prepare_import != nullptr)
      imports_[platform.name] = platform.prepare_import(worksheet);
}

ClassSummary ClassRun::grade(const Roster& roster, const Grading& grading,
                             const ClassOutput& output, Notes& notes) const {
  ClassSummary summary(assignment_);
  for (const Diagnostic& notice : roster.notices)
    summary.notices.push_back({"", notice});
  const Strings pages =
      output.file ? page_names(mapped(roster.students, &Student::name)) : Strings();

  if (output.json) output.json(class_json_opening(assignment_));
  grade_students(roster, pages, grading, output, summary);
  if (output.json) output.json(class_json_closing(summary));
  if (!output.file) return summary;

  Strings downloads{"grades.csv"};
  output.file({downloads[0], grades_csv(summary)});
  for (const auto& [platform, fill_in] : imports_)
    if (const auto csv = fill_in ? fill_in(summary, notes) : std::nullopt)
      output.file({downloads.emplace_back(platform + ".csv"), *csv});
  downloads.emplace_back(results_file);
  output.file({"index.html", class_page(summary, pages, downloads, output.draw)});
  return summary;
}

}  // namespace nerode::grader
