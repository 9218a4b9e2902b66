// What can be settled about a statement for all values of its free names.
#pragma once

#include "logic/compile.hpp"

namespace nerode::logic {

struct Settled {
  /// How it was proved, as the end of a sentence. It is empty if it was not.
  std::string proof;
  /// Values that may well refute it. The caller must try them.
  std::optional<Given> suspect;
};

/// The statement's free names that `given` has no value for, in the order that they first stand.
std::vector<const Formula*> open_names(const Formula& statement, const Given& given);

/// Whether its meaning depends on which symbols there are: it has one, or it flips or counts in
/// them.
bool names_symbols(const Formula& formula);

/// Leaves open what is too large for the budget.
Settled settle(const Formula& statement, const Given& given, const Budget& budget);

/// By the compiler; or where that refuses, by the evaluator, if that is exact. Throws as `decide`
/// does.
bool is_true(const Formula& statement, const Given& given, const Budget& budget);

/// For a statement that is false, a word that shows it, in a sentence. It may be empty.
std::string why_false(const Formula& statement, const Given& given, const Budget& budget);

}  // namespace nerode::logic
