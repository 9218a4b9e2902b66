// A course platform: its download, the file that it imports, and its autograder. It leaves out
// whatever it lacks. To add one, write it in a file of its own and add it to the list in list.hpp.
#pragma once

#include "course/handed_in.hpp"
#include "course/summary.hpp"

namespace nerode::grader {

/// What a platform says in the name of an entry at the top of its download.
struct PlatformName {
  std::string student;
  std::string id;
  /// The name that the student gave the file. Empty for a folder.
  std::string file;
  std::optional<Upload> upload;
};

struct Download {
  std::optional<PlatformName> (*read_name)(std::string_view name) = nullptr;
  /// Whether a student's entry may be a folder.
  bool has_folders = false;
};

/// A file from the platform that the instructor gives, to be filled in.
struct Worksheet {
  /// Null if none is given.
  SourcePointer source;
  /// The header of the grades, if the instructor names it.
  std::string grade_column;
};

/// Gives the CSV file to import, or nothing if this class has none.
using Import = std::function<std::optional<std::string>(const ClassSummary&, Notes&)>;

struct Autograder {
  /// Whether the bundle is one zip, or a folder.
  bool is_zip = false;
  /// `runtime` is the program, the assignment, and `grade.sh PLATFORM SUBMISSION RESULT`.
  std::vector<PackedFile> (*bundle)(const Assignment& assignment,
                                    std::vector<PackedFile> runtime) = nullptr;
  /// The result is already cut down to what the student may see.
  Json (*result)(const StudentResult& result) = nullptr;
};

struct Platform {
  std::string name;
  Download download;
  /// It is called before grading, so that a faulty worksheet costs no wait. It may give null.
  /// Throws InputError.
  Import (*prepare_import)(const Worksheet& worksheet) = nullptr;
  Autograder autograder;
};

/// One answer's feedback as plain text, within `most` characters.
std::string plain_feedback(const ProblemResult& result, std::size_t most);
/// What is said of the submission as a whole.
std::string plain_notices(const StudentResult& result);
/// The parts of a name from `begin` up to `end`, with `_` between them again.
std::string joined_parts(const Strings& parts, std::size_t begin, std::size_t end);

}  // namespace nerode::grader
