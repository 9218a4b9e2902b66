#pragma once

#include "text/strings.hpp"

namespace nerode::grader {

/// The JSON Schema of an "assignment", a "submission" or "results".
std::string schema_of(const std::string& kind);

}  // namespace nerode::grader
