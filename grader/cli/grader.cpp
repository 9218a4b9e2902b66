#include <nerode/grader/grader.hpp>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "course/grading.hpp"
#include "report/json.hpp"

namespace nerode::grader {
namespace {

[[noreturn]] void throw_with_place(const InputError& error) {
  throw std::runtime_error(error.diagnostic().location() + ": " + error.what());
}

}  // namespace

Grader::Grader(const std::filesystem::path& assignment) {
  try {
    Notes ignored;
    assignment_ = std::make_shared<const Assignment>(load_assignment(assignment, ignored));
  } catch (const InputError& error) {
    throw_with_place(error);
  }
}

std::string Grader::check(const std::filesystem::path& submission) const {
  try {
    return json_text(student_json(as_seen_by_student(
                         grade_student(*assignment_, read_student(submission), {}), *assignment_)),
                     2);
  } catch (const InputError& error) {
    throw_with_place(error);
  }
}

int run_command_line(const std::vector<std::string>& arguments, std::ostream& out,
                     std::ostream& err) {
  return run_nerode(arguments, {out, err});
}

}  // namespace nerode::grader
