// Whether a statement holds of some values, and why not.
#pragma once

#include "problems/claims/unknowns.hpp"
#include "problems/references/sets.hpp"

namespace nerode::grader {

/// Exact. Throws BudgetExceeded if it cannot be decided.
bool holds_of(const Formula& statement, const logic::Given& given, const Budget& budget);
/// For one that does not hold: ": " and a word that shows it, or nothing.
std::string shown_by(const Formula& statement, const logic::Given& given, const Budget& budget);

/// One of the things that a condition joins with `and`.
struct Demand {
  std::string text;
  Formula formula;
};

/// Any name that has no value in `given` means "for all" in each.
std::vector<Demand> demands_in(const WrittenSet& condition, const logic::Given& given);

/// Throws InputError.
logic::Given defined_for(const WrittenSet& statement);

}  // namespace nerode::grader
