// A handout or an answer sheet, for the class or for each student.
#pragma once

#include "cli/commands.hpp"
#include "course/assignment.hpp"

namespace nerode::grader {

struct StudentCopy {
  /// Empty if it is for the whole class.
  std::string student;
  /// Empty for standard output.
  std::string file;
  Assignment assignment;
};

/// By `--student`, `--roster` and `--out`. Throws InputError if the assignment has variants and
/// neither says whose to take.
std::vector<StudentCopy> copies_to_write(const Assignment& assignment, const Arguments& arguments,
                                         Notes& notes);
void say_what_was_written(const std::vector<StudentCopy>& copies, const Console& console);

}  // namespace nerode::grader
