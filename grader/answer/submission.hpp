// One student's files, sorted into answers to the problems.
#pragma once

#include "answer/draft.hpp"
#include "bytes/roster.hpp"

namespace nerode::grader {

struct Answer {
  /// Where it starts, for telling two answers to one problem apart.
  std::string file;
  Content content;
  Notes notes;
  /// Set if it could not be read even this far.
  std::optional<Diagnostic> error;
};

struct Submission {
  /// For each problem: none, one, or several from different files.
  std::vector<std::vector<Answer>> answers;
  /// For each problem, what might explain why it has no answer.
  std::vector<Notes> leads;
  /// Files and keys that matched nothing, and uploads that were replaced.
  Notes notices;
};

/// Never throws InputError: whatever cannot be read becomes an answer's error, or a notice.
Submission read_submission(const Student& student, const Strings& problem_ids);

}  // namespace nerode::grader
