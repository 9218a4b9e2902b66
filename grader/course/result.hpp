// What grading gives: plain values, which every report prints in its own way.
#pragma once

#include "course/work.hpp"
#include "problems/judgement.hpp"
#include "text/terminal.hpp"

namespace nerode::grader {

struct ProblemResult : Judgement {
  std::string id;
  double points = 0;
  /// The final mark. None for `needs_review`, until the instructor gives one.
  std::optional<double> score;
  /// As it was before any adjustment.
  std::optional<double> automatic_score;
  /// Whether the instructor gave the mark.
  bool is_settled = false;
  std::string comment;
  bool is_manual = false;
  Diagnostics diagnostics;
  std::vector<Work> work;
  /// Of the student's own variant, if the problem has any: its values, and its prompt.
  std::string drawn;
  std::string prompt;

  bool is_adjusted() const { return is_settled || !comment.empty(); }
  bool is_provisional() const {
    return !is_settled && (verdict == Verdict::needs_review || !mark.doubt.empty());
  }
  /// The sentence that says who gave the mark, if the instructor did.
  std::string adjustment() const;
};

struct StudentResult : Identity {
  std::vector<ProblemResult> problems;
  /// About files and keys that belong to no problem.
  Diagnostics notices;
  std::vector<Work> loose_work;
  /// Set if the total is cut for lateness.
  std::optional<double> late_factor;
  std::string comment;

  /// For each problem. Any loose work may be a part of any answer, so it counts in all.
  Strings fingerprints() const;
  bool is_adjusted() const;
  /// The sentence that explains the late factor, if there is one.
  std::string lateness() const;
  double automatic_score() const;
  double score() const;
  double points() const;
  bool is_provisional() const;
  bool is_all_correct() const;
};

/// All that is said of one answer, under its heading.
std::string feedback_text(const ProblemResult& result, const Palette& palette,
                          std::string_view indent);

}  // namespace nerode::grader
