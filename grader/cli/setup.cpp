// `init`, `template`, `schema`, `export`, and `autograde`, which an exported bundle runs.
#include <nlohmann/json.hpp>

#include "cli/inputs.hpp"
#include "course/answer_sheet.hpp"
#include "course/grading.hpp"
#include "course/schemas.hpp"
#include "platforms/list.hpp"
#include "system/output.hpp"
#include "system/runtime.hpp"
#include "system/zip.hpp"
#include "text/assets.hpp"

namespace nerode::grader {
namespace {

const Autograder& autograder_from(const Arguments& arguments) {
  return std::ranges::find(platforms(), arguments.choice, &Platform::name)->autograder;
}

Assignment only_chosen_problem(Assignment assignment, const Arguments& arguments) {
  if (arguments.problem.empty()) return assignment;
  const Strings ids = assignment.ids();
  std::erase_if(assignment.problems, [&](const SetProblem& problem) {
    return folded(problem.id) != folded(arguments.problem);
  });
  if (assignment.problems.empty()) {
    fail_on_file(assignment.file, "there is no problem " + code(arguments.problem),
                 did_you_mean(arguments.problem, ids, "choose " + listed_as_code(ids, "or")));
  }
  return assignment;
}

/// Exporting again replaces an earlier question, and never anything else.
void write_question(const fs::path& out, const std::vector<PackedFile>& files) {
  OutputFolder folder(out);
  for (const PackedFile& file : files)
    folder.add(file);
  folder.commit(OutputFolder::Earlier::remove);
}

}  // namespace

int init_command(const Arguments& arguments, const Console& console) {
  constexpr std::string_view starter = "starter/";
  std::vector<PackedFile> files;
  for (const auto& [path, text] : assets())
    if (path.starts_with(starter))
      files.push_back({std::string(path.substr(starter.size())), std::string(text)});
  files.push_back({"assignment.schema.json", schema_of("assignment")});
  write_new_files(arguments.out, files);
  const std::string folder = printable(arguments.out);
  console.out << fmt::format(
      "Wrote {0}/assignment.yaml and three made-up submissions. Next:\n  nerode validate {0}\n  "
      "nerode grade {0} {0}/submissions\n",
      folder);
  return exit_all_well;
}

int template_command(const Arguments& arguments, const Console& console) {
  console.out << answer_sheet(only_chosen_problem(assignment_from(arguments, console), arguments));
  return exit_all_well;
}

int schema_command(const Arguments& arguments, const Console& console) {
  console.out << schema_of(arguments.choice);
  return exit_all_well;
}

int export_command(const Arguments& arguments, const Console& console) {
  const Assignment assignment = only_chosen_problem(assignment_from(arguments, console), arguments);
  const Autograder& autograder = autograder_from(arguments);
  const std::vector<PackedFile> files =
      autograder.bundle(assignment, runtime_files(assignment, arguments.problem));
  std::error_code ignored;
  if (!autograder.is_zip) {
    write_question(arguments.out, files);
  } else if (fs::is_regular_file(arguments.out, ignored) && !fs::is_empty(arguments.out, ignored) &&
             !read_head(arguments.out, arguments.out, 2).starts_with("PK")) {
    fail_on_file(arguments.out, "this file is there already, and is not a zip",
                 "choose another path");
  } else {
    replace_file(arguments.out, make_zip(files));
  }
  console.err << "Wrote " << printable(arguments.out) << "\n";
  return exit_all_well;
}

int autograde_command(const Arguments& arguments, const Console& console) {
  Notes ignored;
  const Assignment assignment =
      only_chosen_problem(load_from_disk(arguments.assignment, ignored), arguments);
  const StudentResult result =
      grade_student(assignment, read_student(arguments.submission), grading_from(arguments));
  console.out << json_text(
                     autograder_from(arguments).result(as_seen_by_student(result, assignment)), 2)
              << "\n";
  return exit_all_well;
}

}  // namespace nerode::grader
