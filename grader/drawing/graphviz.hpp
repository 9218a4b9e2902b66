// Graphviz lays the pictures out. It is run as a program: its library is not thread-safe, a
// crash in it must not lose a mark, and nerode has to work without it.
#pragma once

#include "answer/written.hpp"

namespace nerode::grader {

/// An `<svg>` element for each graph, all from one run of `dot`; nothing where it could not be had.
std::vector<std::optional<std::string>> draw_svgs(const Strings& dot_graphs);

/// Whether the layout is quick, and the picture could be followed by eye.
bool is_worth_drawing(const Nfa& nfa);

}  // namespace nerode::grader
