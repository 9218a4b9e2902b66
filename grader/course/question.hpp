#pragma once

#include <nerode/engine/alphabet.hpp>

#include "text/strings.hpp"

namespace nerode::grader {

/// As much of a problem as it takes to find its answer among a student's files.
struct Question {
  std::string id;
  Alphabet alphabet;
  /// The keys at the top of an answer, `folded`. Any of them may be another problem's id.
  Strings keys;
  /// A person reads its answer, which may then be any kind of file.
  bool is_manual = false;
  /// The comments that the sheet has under its id.
  Strings hints;

  bool has_key(std::string_view key) const { return std::ranges::count(keys, folded(key)) > 0; }
};

}  // namespace nerode::grader
