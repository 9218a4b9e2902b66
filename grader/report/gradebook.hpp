// Marks as CSV: our own gradebook, and the files that Canvas and Moodle import.
#pragma once

#include "report/summary.hpp"

namespace nerode::grader {

/// `student`, `score`, `points`, and a column a problem. What needs review is left blank.
std::string grades_csv(const ClassSummary& summary);

/// Nothing unless some student came from a Canvas download.
std::optional<std::string> canvas_csv(const ClassSummary& summary);

/// The grading worksheet that an instructor downloads from Moodle.
class MoodleWorksheet {
 public:
  /// `grade_column` is the header of the grades, if it is in a language that is not known here.
  /// Throws InputError.
  MoodleWorksheet(const SourcePointer& source, const std::string& grade_column);

  /// The same worksheet with the grades filled in. Students who match no row are noted.
  std::string filled_in(const ClassSummary& summary, Notes& notes) const;

 private:
  std::string name_;
  char separator_ = ',';
  std::vector<Strings> rows_;
  std::size_t grade_ = 0;
};

}  // namespace nerode::grader
