// Regexes for people to read: no ∅ as a term, no ε as a factor, no alternative twice.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/regex.hpp>

namespace nerode {

/// Each takes simplified operands and gives a simplified result. They throw BudgetExceeded
/// rather than build a regex too large to be read back.
Regex simple_union(const Regex& r, const Regex& s, const Budget& budget = {});
Regex simple_concat(const Regex& r, const Regex& s, const Budget& budget = {});
Regex simple_star(const Regex& r, const Budget& budget = {});

Regex simplify(const Regex& regex, const Budget& budget = {});

/// Brzozowski's derivative: a regex for { w : aw ∈ L(R) }.
Regex derivative(const Regex& regex, Symbol a, const Budget& budget = {});

}  // namespace nerode
