// Marks a state elimination. Each rip is judged from the student's own edges before it, so one
// slip is charged once. What follows from junk earns nothing, however faithfully it follows.
#pragma once

#include <map>
#include <nerode/engine/gnfa.hpp>

#include "problems/judgement.hpp"

namespace nerode::grader {

struct WrittenLabel {
  Regex regex;
  /// Without look-alike characters.
  Token text;
};

struct WrittenRip {
  State state;
  /// An edge that is not listed keeps its label.
  std::map<std::pair<State, State>, WrittenLabel> edges;
};

struct RipMarks {
  /// One sentence for each rip that has a wrong edge.
  Strings faults;
  /// The rips that earn, and all that had work in them or are still to do.
  std::size_t right = 0;
  std::size_t all = 0;
  /// The first state whose rip was junk, if a later rip lost its credit by that.
  std::optional<State> spoilt_by;
  StateSet left;
};

/// `given` also has names for the GNFA's start and end.
RipMarks mark_rips(const NamedNfa& given, const std::vector<WrittenRip>& rips, Notation notation,
                   const Budget& budget);

}  // namespace nerode::grader
