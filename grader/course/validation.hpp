// Catching an instructor's slips before students do.
#pragma once

#include "course/grading.hpp"

namespace nerode::grader {

struct Validation {
  std::string file;
  std::string title;
  std::size_t problems = 0;
  std::size_t samples = 0;
  Diagnostics diagnostics;

  bool is_valid() const;
};

/// Throws InputError only if there is no such assignment.
Validation validate(const fs::path& path, const Grading& grading);

}  // namespace nerode::grader
