// A backslash between double quotes may start one of JSON's escapes, or a command of LaTeX.
#pragma once

#include "text/strings.hpp"

namespace nerode::grader {

/// Whether LaTeX has this command, which starts like JSON's `\n`, `\r` or `\t`.
bool is_latex_command(std::string_view after_backslash);
/// Only JSON's escapes are kept. In `"\epsilon"` and `"\+"`, the backslash is meant for us.
bool is_kept_escape(std::string_view after_backslash);
/// Whoever writes `\\neq` knows about escapes, and means a new line by `\n`.
bool doubles_backslashes(std::string_view quoted);
/// JSON writes a character past U+FFFF as two escapes, which yaml-cpp refuses.
std::optional<std::string> from_surrogate_pair(std::string_view text);

}  // namespace nerode::grader
