// A course platform: its download, the file that it imports, and its autograder. It leaves out
// whatever it lacks. To add one, write it in a file of its own and add it to the list in list.hpp.
#pragma once

#include <set>

#include "course/handed_in.hpp"
#include "course/summary.hpp"

namespace nerode::grader {

/// What is at the top of a download.
struct Listing {
  /// The names that the platform recognises. A folder's ends with `/`.
  std::set<std::string> entries;
  /// The platform's own files, by name.
  std::map<std::string, std::string> records;
  /// The ids on the class list, if one was given.
  std::set<std::string> known_ids;
};

/// What a platform makes of one entry.
struct Claim {
  /// Each has its name and id. There are none if the entry holds no work.
  std::vector<Identity> owners;
  /// The name that the student gave the file.
  std::string file;
  Standing standing = Standing::current;
  bool may_be_renamed = false;
  /// Set if the student's work is only this part of the file.
  std::optional<std::string> typed;
  /// Set if the file only points to the work.
  std::optional<Diagnostic> refusal;
};

/// By the entry's name.
using Claims = std::map<std::string, Claim>;

struct Download {
  /// Whether the platform could have given an entry this name.
  bool (*recognises)(std::string_view entry) = nullptr;
  /// One name alone can be ambiguous, so it takes them all.
  Claims (*read)(const Listing& listing, Diagnostics& notices) = nullptr;
  /// Whether a file of this name is the platform's own.
  bool (*is_record)(std::string_view entry) = [](std::string_view) { return false; };
};

/// A file from the platform that the instructor gives, to be filled in.
struct Worksheet {
  /// Null if none is given.
  SourcePointer source;
  /// The header of the grades, if the instructor names it.
  std::string grade_column;
};

struct Import {
  /// Gives the CSV file to import, or nothing if this class has none.
  std::function<std::optional<std::string>(const ClassSummary&, Notes&)> marks;
  /// Before grading, adds what the worksheet says of the students.
  std::function<void(std::vector<Student>&)> identify;
};

/// What the instructor chooses for an autograder.
struct Policy {
  std::string visibility = "visible";
  std::optional<std::uint64_t> attempts;
  /// The platform's record of the student's earlier attempts.
  std::string history;
};

/// What an autograder is made from.
struct Export {
  const Assignment& assignment;
  /// This program, with its loader and libraries.
  std::vector<PackedFile> program;
  /// The assignment, and `grade.sh PLATFORM SUBMISSION RESULT [OPTION ...]`.
  std::vector<PackedFile> sources;
  /// A file that is in the output folder already.
  std::function<std::optional<std::string>(const std::string& path)> earlier;
  /// If the output is within a course's repository: all other files of this name there.
  std::function<Strings(const std::string& name)> in_course;
  /// 32 hexadecimal digits.
  std::string random;
};

struct Bundle {
  std::vector<PackedFile> files;
  /// For the course's `shared_folder`.
  std::vector<PackedFile> shared;
};

struct Autograder {
  Bundle (*bundle)(Export parts, Notes& notes) = nullptr;
  /// The result is already cut down to what the student may see.
  Json (*result)(const StudentResult& result, const Policy& policy) = nullptr;
  bool has_policy = false;
  /// Empty if the bundle is one zip. Otherwise it is a folder in a course's repository, which has
  /// this file at its top.
  std::string course_file;
  std::string shared_folder;
  /// The student's id, from the record of the submission. Null if the platform cannot have
  /// variants.
  std::string (*student_in)(const std::string& record) = nullptr;
};

struct Platform {
  std::string name;
  Download download;
  /// It is called before grading, so that a faulty worksheet costs no wait. Throws InputError.
  Import (*prepare_import)(const Worksheet& worksheet) = nullptr;
  Autograder autograder;
};

/// One answer's feedback as plain text, within `most` characters.
std::string plain_feedback(const ProblemResult& result, std::size_t most);
/// What is said of the submission as a whole.
std::string plain_notices(const StudentResult& result);
/// The parts of a name from `begin` up to `end`, with `_` between them again.
std::string joined_parts(const Strings& parts, std::size_t begin, std::size_t end);
inline std::string_view without_slash(std::string_view entry) {
  return entry.substr(0, entry.find('/'));
}

}  // namespace nerode::grader
