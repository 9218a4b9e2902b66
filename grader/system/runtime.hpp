#pragma once

#include "course/assignment.hpp"

namespace nerode::grader {

/// This program with its loader and every library that it uses, the assignment with the files
/// that it names, and a script that runs them: `sh grade.sh PLATFORM SUBMISSION RESULT`.
/// They need nothing of the machine but a Linux kernel for the same processor, and /bin/sh.
/// Throws InputError, and always does so where this program is not one for Linux.
std::vector<PackedFile> runtime_files(const Assignment& assignment,
                                      const std::string& only_problem);

}  // namespace nerode::grader
