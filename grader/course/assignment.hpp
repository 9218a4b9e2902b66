// An assignment, read and with every reference prepared.
#pragma once

#include "answer/question.hpp"
#include "problems/problem.hpp"

namespace nerode::grader {

struct SetProblem {
  std::string id;
  std::string prompt;
  std::string type;
  double points = 1;
  Alphabet alphabet;
  FeedbackLevel feedback = FeedbackLevel::hints;
  std::shared_ptr<const Problem> problem;
};

/// A verdict that `validate` expects of a made-up submission.
struct SampleVerdict {
  Token student;
  std::size_t problem;
  Verdict verdict;
  Place place;
};

struct Assignment {
  fs::path file;
  std::string title;
  std::vector<SetProblem> problems;
  std::vector<SampleVerdict> samples;
  /// The other files that its references name.
  std::vector<fs::path> named_files;
  /// Where one of them is first named by an absolute path, which an autograder cannot follow.
  std::optional<Place> absolute_file_at;

  Strings ids() const;
  std::vector<Question> questions() const;
  double points() const;
};

/// The assignment's own file: `path` itself, or `assignment.yaml` in it. Throws InputError.
fs::path assignment_file(const fs::path& path);

/// Reads on past a faulty problem, so that `validate` can list every fault at once. The
/// assignment may be used only if `notes` has gained no error.
Assignment read_assignment(const fs::path& file, Notes& notes);

/// For grading: throws InputError at the first fault.
Assignment load_assignment(const fs::path& path, Notes& notes);

/// The result as the student may see it.
StudentResult as_seen_by_student(StudentResult result, const Assignment& assignment);

}  // namespace nerode::grader
