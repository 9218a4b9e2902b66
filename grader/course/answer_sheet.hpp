#pragma once

#include "course/assignment.hpp"

namespace nerode::grader {

/// The YAML that students fill in: each prompt, and a skeleton for its type. It holds no reference.
std::string answer_sheet(const Assignment& assignment);

}  // namespace nerode::grader
