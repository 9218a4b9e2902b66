// `also_accept`: other readings of a prompt. The problem is set once more for each, and an answer
// gets the best of its marks.
#pragma once

#include "problems/problem.hpp"

namespace nerode::grader {

/// The type, with `also_accept` for other values of its key `key`.
ProblemType with_other_readings(ProblemType type, const std::string& key = "reference");

}  // namespace nerode::grader
