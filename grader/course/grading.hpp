// Grading one student. Nothing here is shared between students but the assignment, so one
// student's file can neither stop nor change another's grade.
#pragma once

#include "course/assignment.hpp"
#include "course/handed_in.hpp"

namespace nerode::grader {

/// Never throws: whatever goes wrong becomes a verdict.
StudentResult grade_student(const Assignment& assignment, const Student& student,
                            const Grading& grading);

}  // namespace nerode::grader
