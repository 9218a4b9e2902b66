// Results as text.
#pragma once

#include "course/summary.hpp"
#include "text/terminal.hpp"

namespace nerode::grader {

/// "6.5 / 10", or "? / 10" if it needs review.
std::string mark_out_of(std::optional<double> score, double points);

std::string student_text(const StudentResult& result, std::string_view title,
                         const Palette& palette);

/// A table of the class, a line for each problem, and a line for each answer that lost marks.
std::string class_text(const ClassSummary& summary, const Palette& palette);

}  // namespace nerode::grader
