// Whose marks differ between two runs.
#pragma once

#include "text/diagnostic.hpp"
#include "text/json.hpp"
#include "text/terminal.hpp"

namespace nerode::grader {

struct Change {
  std::string student;
  /// Nothing for a total that changed for another reason than its problems, such as lateness.
  std::optional<std::string> problem;
  /// Nothing where there is no mark, no such student or no such problem.
  std::optional<double> before;
  std::optional<double> after;
  /// The later total is not final.
  bool is_provisional = false;
};

/// Each is the JSON of `grade` or of `check`. Throws InputError.
std::vector<Change> changes_between(const SourcePointer& before, const SourcePointer& after);

Json changes_json(const std::vector<Change>& changes);
std::string changes_text(const std::vector<Change>& changes, const Palette& palette);

}  // namespace nerode::grader
