// Sets as automata, and statements decided. Both are exact: what cannot be done exactly is refused.
#pragma once

#include <map>
#include <nerode/engine/counting.hpp>
#include <nerode/engine/nfa.hpp>

#include "logic/evaluator.hpp"

namespace nerode::logic {

/// The values of a formula's free names.
struct Given {
  Alphabet alphabet;
  std::map<std::string, Nfa> languages;
  std::map<std::string, Word> words;
  std::map<std::string, Integer> numbers;
};

/// It stands at the part that no automaton was found for. The language may be regular all the same.
class Refusal : public Error {
 public:
  using Error::Error;
};

// Both throw Refusal, Error for a term without a value, and BudgetExceeded.
Nfa compile(const Formula& language, const Given& given, const Budget& budget);
bool decide(const Formula& statement, const Given& given, const Budget& budget);

// In self_check.cpp.

/// For the evaluator. It has automata for the given languages; and with `compiles_parts`, for each
/// regular part of the formula, which must then stay where it is.
World world_of(const Formula& formula, const Given& given, bool compiles_parts);

/// Holds the automaton to the evaluator on all words up to some length, and gives how many there
/// were. Throws SelfCheckFailed.
std::size_t check_on_short_words(const Nfa& compiled, const Formula& language, const Given& given,
                                 std::uint64_t steps);

}  // namespace nerode::logic
