// What shows only when a class's answers are laid side by side. It never changes a mark.
#pragma once

#include "course/summary.hpp"

namespace nerode::grader {

/// A notice for each language that is not the reference, and on which many students agree.
Diagnostics doubts_about_references(const ClassSummary& summary);

std::vector<Likeness> likenesses_in(const ClassSummary& summary);
/// The problem and the names, without the students.
std::string describe(const Likeness& likeness, const Assignment& assignment);
inline constexpr const char* likeness_caveat =
    "This proves nothing: students may share a lecture, a book or a tutor.";

}  // namespace nerode::grader
