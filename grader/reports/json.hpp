// Results as JSON. Fields are only ever added: scripts are written against them.
#pragma once

#include "course/summary.hpp"
#include "text/json.hpp"

namespace nerode::grader {

inline constexpr int results_format = 1;

Json diagnostic_json(const Diagnostic& diagnostic);
Json student_json(const StudentResult& result);

/// A class is written a student at a time: the opening, each `class_json_entry`, and the closing.
std::string class_json_opening(const Assignment& assignment);
std::string class_json_entry(const StudentResult& result, bool is_first);
std::string class_json_closing(const ClassSummary& summary);

}  // namespace nerode::grader
