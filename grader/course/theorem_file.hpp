// An instructor's own theorems, as text.
#pragma once

#include <nerode/properties/theorem.hpp>

#include "text/files.hpp"

namespace nerode::grader {

/// Throws InputError.
std::vector<properties::Theorem> read_theorems(const std::string& file, const FileAccess& access,
                                               Notes& notes);

}  // namespace nerode::grader
