#include "reports/handout.hpp"

#include "cli/inputs.hpp"
#include "system/graphviz.hpp"
#include "system/output.hpp"

namespace nerode::grader {

int handout_command(const Arguments& arguments, const Console& console) {
  const std::string ending = lower_case(fs::path(arguments.out).extension().string());
  if (ending != ".html" && ending != ".tex")
    fail_on_file(arguments.out, "the name does not say which kind of file to write",
                 "end it with `.html` or `.tex`");
  const Assignment assignment = only_chosen_problem(assignment_from(arguments, console), arguments);
  Notes notes;
  const Handout handout = handout_for(assignment, arguments.solutions, notes);
  replace_file(arguments.out, ending == ".tex" ? handout_latex(handout, notes)
                                               : handout_page(handout, graphviz()));
  console.warn(notes);
  console.err << "Wrote " << printable(arguments.out) << "\n";
  return exit_all_well;
}

}  // namespace nerode::grader
