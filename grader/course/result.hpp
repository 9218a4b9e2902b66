// What grading gives: plain values, which every report prints in its own way.
#pragma once

#include "problems/judgement.hpp"
#include "text/terminal.hpp"

namespace nerode::grader {

struct ProblemResult : Judgement {
  std::string id;
  double points = 0;
  /// None for `needs_review`.
  std::optional<double> score;
  Diagnostics diagnostics;

  bool is_provisional() const { return verdict == Verdict::needs_review || !mark.doubt.empty(); }
};

struct StudentResult {
  std::string name;
  /// The name of the platform whose download it came from, if any.
  std::string platform;
  std::string platform_id;
  std::vector<ProblemResult> problems;
  /// About files and keys that belong to no problem.
  Diagnostics notices;

  double score() const;
  double points() const;
  bool is_provisional() const;
  bool is_all_correct() const;
};

/// All that is said of one answer, under its heading.
std::string feedback_text(const ProblemResult& result, const Palette& palette,
                          std::string_view indent);

}  // namespace nerode::grader
