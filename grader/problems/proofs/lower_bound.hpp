// A finite fooling set, which shows that every DFA for a regular language has many states.
#pragma once

#include "problems/inner_problem.hpp"

namespace nerode::grader {

/// For a `fooling_set` problem that has `at_least`. Throws InputError.
SharedProblem lower_bound_problem(const ProblemSetting& setting);

}  // namespace nerode::grader
