// A class's download, sorted into students.
#pragma once

#include "bytes/file_names.hpp"
#include "bytes/handed_in.hpp"

namespace nerode::grader {

struct Student {
  /// Unique in the class, and taken from the name of the file or folder alone.
  std::string name;
  Platform platform = Platform::none;
  std::string platform_id;
  HandedInFiles files;
};

struct Roster {
  /// Sorted by name.
  std::vector<Student> students;
  /// About files that belong to no student.
  Diagnostics notices;
};

/// A folder or a zip with one entry a student, or as Canvas or Moodle lays it out. The problems'
/// ids tell one student's folder from a folder round the whole class. Throws InputError.
Roster read_roster(const fs::path& path, const Strings& problem_ids);

/// One student's file, folder or zip. Throws InputError if there is no such thing.
Student read_student(const fs::path& path);

}  // namespace nerode::grader
