// Graphviz lays the pictures out. It is run as a program: its library is not thread-safe, a
// crash in it must not lose a mark, and nerode has to work without it.
#pragma once

#include <chrono>

#include "formats/diagram.hpp"

namespace nerode::grader {

/// Draws all the graphs of a call in one run of `dot`, which is stopped after `limit`. They are
/// then tried one at a time, each for a fifth as long. After four stops in all it draws no more, so
/// that a `dot` that always hangs cannot hold up a class. No mark depends on any of this.
Draw graphviz(std::chrono::milliseconds limit = std::chrono::seconds(10));

}  // namespace nerode::grader
