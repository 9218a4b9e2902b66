// `given` on a problem that asks for a language: the student converts from it.
#pragma once

#include "problems/problem.hpp"

namespace nerode::grader {

/// Adds the key `given`, which is then the reference too, unless there is another.
ProblemType with_given(ProblemType type);

}  // namespace nerode::grader
