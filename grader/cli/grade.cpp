// `grade` and `check`.
#include <nlohmann/json.hpp>

#include "bytes/output.hpp"
#include "cli/inputs.hpp"
#include "course/grading.hpp"
#include "course/parallel.hpp"
#include "report/gradebook.hpp"
#include "report/json.hpp"
#include "report/pages.hpp"
#include "report/text_report.hpp"

namespace nerode::grader {
namespace {

/// One run of Graphviz draws the pictures of this many students.
constexpr std::size_t students_per_drawing = 16;

void refuse_output_inside_class(const Arguments& arguments) {
  std::error_code ignored;
  const fs::path relative =
      fs::weakly_canonical(arguments.out, ignored)
          .lexically_relative(fs::weakly_canonical(arguments.submission, ignored));
  if (!relative.empty() && *relative.begin() != ".." &&
      !is_noise(relative.string() == "." ? "" : relative.string())) {
    fail_on_file(arguments.out,
                 "the output would be inside the class, and be graded as a student next time",
                 "choose a folder outside it");
  }
}

std::optional<MoodleWorksheet> worksheet_from(const Arguments& arguments) {
  if (arguments.moodle_worksheet.empty()) return std::nullopt;
  if (arguments.out.empty())
    fail_on_file("", "`--moodle-worksheet` needs a folder to write to", "add `--out DIR`");
  Notes ignored;
  return MoodleWorksheet(read_source(arguments.moodle_worksheet, ignored), arguments.moodle_column);
}

/// A rule that no answer can meet is worth a word even now, though the marks stand.
void warn_of_faults(const Assignment& assignment, const Console& console) {
  for (const SetProblem& problem : assignment.problems) {
    Notes notes;
    problem.problem->review(notes);
    for (Diagnostic fault : notes.all()) {
      if (std::exchange(fault.severity, Severity::warning) == Severity::error) console.warn(fault);
    }
  }
}

class ClassRun {
 public:
  ClassRun(const Arguments& arguments, const Console& console, const Assignment& assignment,
           const Roster& roster)
      : console_(console),
        assignment_(assignment),
        students_(roster.students),
        grading_(grading_from(arguments)),
        prints_json_(arguments.format == "json"),
        summary_(assignment) {
    for (const Diagnostic& notice : roster.notices)
      summary_.notices.push_back({"", notice});
    if (arguments.out.empty()) return;
    folder_.emplace(arguments.out);
    Strings names(students_.size());
    std::ranges::transform(students_, names.begin(), &Student::name);
    pages_ = page_names(names);
  }

  void grade(std::size_t jobs) {
    const std::size_t size = folder_ ? students_per_drawing : 1;
    std::vector<Batch> batches((students_.size() + size - 1) / size);
    Progress progress(console_, "Grading", students_.size());
    emit_json(class_json_opening(assignment_));
    run_in_order(
        batches.size(), jobs,
        [&](std::size_t i) {
          batches[i] = grade_batch(i * size, std::min((i + 1) * size, students_.size()));
        },
        [&](std::size_t i) {
          const Batch batch = std::move(batches[i]);
          emit_json(batch.json);
          for (const StudentResult& result : batch.results)
            summary_.add(result);
          progress.advance(batch.results.size());
        });
    emit_json(class_json_closing(summary_));
  }

  void write_reports(const std::optional<MoodleWorksheet>& worksheet) {
    if (!folder_) return;
    Strings downloads;
    const auto add = [&](const std::string& name, const std::string& text) {
      folder_->append(downloads.emplace_back(name), text);
    };
    add("grades.csv", grades_csv(summary_));
    if (const auto canvas = canvas_csv(summary_)) add("canvas.csv", *canvas);
    Notes notes;
    if (worksheet) add("moodle.csv", worksheet->filled_in(summary_, notes));
    downloads.emplace_back("results.json");
    folder_->append("index.html", class_page(summary_, pages_, downloads));
    folder_->commit(OutputFolder::Earlier::remove);
    console_.warn(notes);
  }

  const ClassSummary& summary() const { return summary_; }

 private:
  struct Batch {
    std::vector<StudentResult> results;
    std::string json;
  };

  Batch grade_batch(std::size_t begin, std::size_t end) {
    Batch batch;
    std::vector<StudentResult> seen;
    for (std::size_t i = begin; i < end; ++i) {
      const StudentResult& result =
          batch.results.emplace_back(grade_student(assignment_, students_[i], grading_));
      if (prints_json_ || folder_) batch.json += class_json_entry(result, i == 0);
      if (folder_) seen.push_back(as_seen_by_student(result, assignment_));
    }
    if (folder_) {
      for (const std::string& page : student_pages(assignment_, seen))
        folder_->add({"feedback/" + pages_[begin++], page});
    }
    return batch;
  }

  void emit_json(const std::string& text) {
    if (prints_json_) console_.out << text;
    if (folder_) folder_->append("results.json", text);
  }

  const Console& console_;
  const Assignment& assignment_;
  const std::vector<Student>& students_;
  Grading grading_;
  bool prints_json_;
  ClassSummary summary_;
  std::optional<OutputFolder> folder_;
  Strings pages_;
};

void write_student_page(const fs::path& out, const Assignment& assignment,
                        const StudentResult& result, const Console& console) {
  const std::string page = student_pages(assignment, {&result, 1}).front();
  fs::path written = out;
  if (out.extension() == ".html") {
    replace_file(out, page);
  } else {
    const std::string name = "feedback/" + page_names({result.name}).front();
    OutputFolder folder(out);
    folder.add({name, page});
    folder.commit(OutputFolder::Earlier::keep);
    written /= name;
  }
  console.err << "Wrote " << printable(written.string()) << "\n";
}

}  // namespace

int grade_command(const Arguments& arguments, const Console& console) {
  const Assignment assignment = assignment_from(arguments, console);
  warn_of_faults(assignment, console);
  const auto worksheet = worksheet_from(arguments);
  if (!arguments.out.empty()) refuse_output_inside_class(arguments);
  const Roster roster = read_roster(arguments.submission, assignment.ids());
  if (roster.students.empty())
    console.warn(
        diagnose_file(Severity::warning, arguments.submission, "there are no submissions here"));
  ClassRun run(arguments, console, assignment, roster);
  run.grade(jobs_from(arguments));
  run.write_reports(worksheet);
  if (arguments.format == "json") {
    for (const Notice& notice : run.summary().notices)
      console.warn(notice.diagnostic);
  } else {
    console.out << class_text(run.summary(), console.out_palette) << std::flush;
  }
  if (!arguments.out.empty())
    console.err << "Wrote the reports; open "
                << printable((fs::path(arguments.out) / "index.html").string()) << "\n";
  return exit_all_well;
}

int check_command(const Arguments& arguments, const Console& console) {
  // The assignment's own notes quote its lines, references and all, so a student is not shown them.
  Notes ignored;
  const Assignment assignment = load_assignment(arguments.assignment, ignored);
  const StudentResult result = as_seen_by_student(
      grade_student(assignment, read_student(arguments.submission), grading_from(arguments)),
      assignment);
  console.out << (arguments.format == "json"
                      ? json_text(student_json(result), 2) + "\n"
                      : student_text(result, assignment.title, console.out_palette))
              << std::flush;
  if (!arguments.out.empty()) write_student_page(arguments.out, assignment, result, console);
  return result.is_all_correct() ? exit_all_well : exit_answer_is_no;
}

}  // namespace nerode::grader
