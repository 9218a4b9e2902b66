// Regex to NFA: one gadget for each case of the definition.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>
#include <nerode/engine/regex.hpp>

namespace nerode {

/// Without extended operators, the result has at most two states for each node of the regex.
Nfa to_nfa(const Regex& regex, const Alphabet& alphabet, const Budget& budget = {});

}  // namespace nerode
