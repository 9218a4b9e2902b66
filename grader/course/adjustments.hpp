// The instructor's last word: marks and comments of their own, and what lateness costs.
#pragma once

#include <map>

#include "course/assignment.hpp"
#include "text/json.hpp"

namespace nerode::grader {

struct MarkAdjustment {
  std::optional<double> score;
  std::string comment;
  /// The fingerprint of the answer that it was made for, if it records one.
  std::string answer;
};

struct StudentAdjustment {
  Place place;
  /// In the place of what the platform says.
  std::optional<bool> is_late;
  std::optional<double> late_factor;
  std::string comment;
  /// By id.
  std::map<std::string, MarkAdjustment> problems;
};

struct Adjustments {
  std::optional<double> late_factor;
  Place late_place;
  std::map<std::string, StudentAdjustment> students;
};

/// Throws InputError.
Adjustments read_adjustments(const SourcePointer& source, const Assignment& assignment,
                             Notes& notes);
/// Throws InputError for a student who is not in the class.
void check_adjustments(const Adjustments& adjustments, const std::vector<Student>& students,
                       Notes& notes);
/// Gives what the instructor should know of it, which is not for the student to read.
Strings adjust(StudentResult& result, const Adjustments& adjustments);

/// In the shape of the file.
Json adjustments_json(const Adjustments& adjustments);

}  // namespace nerode::grader
