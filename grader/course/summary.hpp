// What is kept of a class once each student's full result has been written out.
#pragma once

#include <map>

#include "course/assignment.hpp"

namespace nerode::grader {

struct RowMark {
  Verdict verdict;
  std::optional<double> score;
  /// What went wrong, in a few words: the first counterexamples, or the error.
  std::string brief;
  /// Why the mark is provisional, though the verdict stands.
  std::string doubt;
  bool is_settled = false;
  std::string comment;

  bool is_provisional() const { return !score || !doubt.empty(); }
};

struct StudentRow : Identity {
  double score;
  bool provisional;
  std::vector<RowMark> marks;
  std::optional<double> late_factor;
  std::string lateness;
  std::string comment;

  /// For a gradebook: nothing while it is provisional.
  std::string total() const { return provisional ? "" : format_mark(score); }
};

/// The wrong answers that accept one language.
struct Mistake {
  std::vector<std::size_t> students;
  /// For each of them.
  std::vector<Strings> state_names;
  bool is_language = false;
  /// From the first of them.
  std::string brief;
  std::string typed;
  std::optional<Exhibit> exhibit;
};

struct Notice {
  /// Empty if it is about no student's file.
  std::string student;
  Diagnostic diagnostic;
};

/// Students who made one unusual mistake, with the same unusual names for their states.
struct Likeness {
  std::size_t problem;
  std::vector<std::size_t> students;
  Strings state_names;
};

struct ClassSummary {
  explicit ClassSummary(const Assignment& graded)
      : assignment(graded), mistakes(graded.problems.size()) {}
  void add(const StudentResult& result);

  /// For each cause that makes the student's total provisional, a sentence that names its problems.
  Strings reasons_to_review(const StudentRow& row) const;
  /// A sentence for each problem that a person marks, if any of its answers wait. They are not
  /// among the reasons above, where they would hide the rest.
  Strings essays_to_mark() const;
  std::size_t count(std::size_t problem, Verdict verdict) const;
  /// Over the answers that have a score.
  double mean_score(std::size_t problem) const;
  /// The largest group first.
  std::vector<const Mistake*> common_mistakes(std::size_t problem) const;

  const Assignment& assignment;
  std::vector<StudentRow> rows;
  std::vector<Notice> notices;
  std::vector<std::map<std::string, Mistake>> mistakes;
  std::vector<Likeness> likenesses;
  /// Who handed in nothing, if a class list was given.
  std::optional<Strings> absent;
};

}  // namespace nerode::grader
