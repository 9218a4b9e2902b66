// Working a language out once for a whole class.
#pragma once

#include "problems/references/language.hpp"

namespace nerode::grader {

/// The same language, built once for each input language, and as its minimal DFA if that is small.
/// It has a budget of its own, as large as the caller's was at first. So what it gives, and whether
/// it runs out, never depends on who asked before.
Recipe remembered(Recipe recipe);

}  // namespace nerode::grader
