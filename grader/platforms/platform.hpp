// Autograding platforms. Each is a bundle to export, and a result to write for one submission.
// To add one, write it in a file of its own and add it to the list in platforms.cpp.
#pragma once

#include "bytes/zip.hpp"
#include "report/json.hpp"

namespace nerode::grader {

struct Autograder {
  std::string name;
  /// Whether the bundle is one zip, or a folder.
  bool is_zip;
  /// `runtime` is from `runtime_files`.
  std::vector<PackedFile> (*bundle)(const Assignment& assignment, std::vector<PackedFile> runtime);
  /// The result is already cut down to what the student may see.
  Json (*result)(const StudentResult& result);
};

const std::vector<Autograder>& autograders();
Autograder gradescope();
Autograder prairielearn();

/// This program with its loader and every library that it uses, the assignment with the files
/// that it names, and a script that runs them: `sh grade.sh PLATFORM SUBMISSION RESULT`.
/// They need nothing of the machine but a Linux kernel for the same processor, and /bin/sh.
std::vector<PackedFile> runtime_files(const Assignment& assignment,
                                      const std::string& only_problem);

/// One answer's feedback as plain text, within `most` characters.
std::string plain_feedback(const ProblemResult& result, std::size_t most);
/// What is said of the submission as a whole.
std::string plain_notices(const StudentResult& result);

}  // namespace nerode::grader
