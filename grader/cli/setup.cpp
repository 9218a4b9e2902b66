// `init`, `template` and `schema`.
#include "cli/inputs.hpp"
#include "cli/student_copies.hpp"
#include "course/answer_sheet.hpp"
#include "course/schemas.hpp"
#include "system/output.hpp"
#include "text/assets.hpp"

namespace nerode::grader {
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
  Notes notes;
  const auto copies = copies_to_write(
      only_chosen_problem(assignment_from(arguments, console), arguments), arguments, notes);
  console.warn(notes);
  for (const auto& [student, file, assignment] : copies)
    if (file.empty())
      console.out << answer_sheet(assignment, student);
    else
      replace_file(file, answer_sheet(assignment, student));
  if (!arguments.out.empty()) say_what_was_written(copies, console);
  return exit_all_well;
}

int schema_command(const Arguments& arguments, const Console& console) {
  console.out << schema_of(arguments.choice);
  return exit_all_well;
}

}  // namespace nerode::grader
