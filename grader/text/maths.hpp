// Prose with `$...$` in it, as an instructor writes a prompt.
#pragma once

#include <nerode/engine/alphabet.hpp>

#include "text/strings.hpp"

namespace nerode::grader {

struct Passage {
  /// Without its dollars.
  std::string text;
  bool is_maths = false;
  /// It stands on a line of its own.
  bool is_displayed = false;
  std::string as_typed;
};

/// Maths stands in `$...$`, `$$...$$`, `\(...\)` or `\[...\]`. A dollar is plain text in `\$`, in
/// "$5 or $6", and wherever the alphabet has one.
std::vector<Passage> passages_of(std::string_view prose, const Alphabet& alphabet);

/// With the signs as characters, and powers and indexes raised and lowered. Nothing if it needs
/// more layout than that.
std::optional<std::string> maths_as_html(std::string_view maths);

/// What keeps the maths from being passed to LaTeX as it is: a command that is not known to be
/// maths, and so could do anything, or a slip at which LaTeX would stop.
std::optional<std::string> fault_in_maths(std::string_view maths);
/// The maths that prints a character which LaTeX does not know.
std::optional<std::string> maths_for(std::string_view character);

}  // namespace nerode::grader
