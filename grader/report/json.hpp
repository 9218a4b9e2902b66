// Results as JSON. Fields are only ever added: scripts are written against them.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "report/summary.hpp"

namespace nerode::grader {

using Json = nlohmann::ordered_json;

inline constexpr int results_format = 1;

/// On one line, or with `indent` on many. Either is valid UTF-8, and holds no control character.
std::string json_text(const Json& json, int indent = -1);
/// A whole mark is an integer.
Json mark_json(double mark);
Json diagnostic_json(const Diagnostic& diagnostic);
/// In the format of an answer, so that it can be handed back in.
Json automaton_json(const NamedNfa& machine);
Json student_json(const StudentResult& result);

/// A class is written a student at a time: the opening, each `class_json_entry`, and the closing.
std::string class_json_opening(const Assignment& assignment);
std::string class_json_entry(const StudentResult& result, bool is_first);
std::string class_json_closing(const ClassSummary& summary);

}  // namespace nerode::grader
