// Text that was written for LaTeX, as it would be printed; and the way back.
#pragma once

#include "text/strings.hpp"

namespace nerode::grader {

/// Whether the command, without its backslash, changes only the look of what follows it.
bool is_latex_font(std::string_view command);
/// The same for one that gives only a space, or the size of a bracket.
bool is_latex_spacing(std::string_view command);
/// The name of the command whose backslash starts the text: its letters, or one other character.
std::string_view latex_command(std::string_view text);

/// `q0` for `$q_{0}$`, and `0, ε` for `\texttt{0}, $\varepsilon$`. A command that is not known
/// stays.
std::string from_latex(std::string_view text);
/// Whatever the text holds, it is only printed.
std::string to_latex(std::string_view text);

}  // namespace nerode::grader
