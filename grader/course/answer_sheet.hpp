#pragma once

#include "course/assignment.hpp"

namespace nerode::grader {

/// The YAML that students fill in: each prompt, and a skeleton for its type. It holds no reference.
/// `student` is the id that the variants were chosen for, if there are any.
std::string answer_sheet(const Assignment& assignment, const std::string& student = "");

}  // namespace nerode::grader
