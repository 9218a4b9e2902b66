// Exponents and `where` conditions, on exact integers.
#pragma once

#include <map>
#include <set>

#include "notation/expression.hpp"
#include "proofs/long_word.hpp"

namespace nerode::grader {

struct Bindings {
  std::map<std::string, Integer, std::less<>> numbers;
  std::map<std::string, LongWord, std::less<>> words;
};

/// A term without a value: a division by 0, or a negative power or factorial.
class Undefined : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The names that an expression may use.
struct Names {
  Alphabet alphabet;
  Strings numbers;
  Strings words;
};

/// The whole word, in a `where`, unless the pattern has a variable of that name.
inline constexpr std::string_view whole_word = "w";
/// The key under which the whole word is always bound, for `count(0)`.
inline constexpr std::string_view whole_word_key = "the word";

// Both throw InputError. What they let through can be evaluated.
void check_number(const Expression& expression, const Names& names);
void check_condition(const Expression& expression, const Names& names);

// Both throw Undefined or BudgetExceeded. Division rounds down.
Integer evaluate_number(const Expression& expression, const Bindings& bindings,
                        const Alphabet& alphabet, const Budget& budget);
bool evaluate_condition(const Expression& expression, const Bindings& bindings,
                        const Alphabet& alphabet, const Budget& budget);

void add_names(const Expression& expression, std::set<std::string>& names);

/// The numerals, and the value of each part that has no variable in it: `20 * 20` gives 400 too.
void add_constants(const Expression& expression, std::set<Integer>& constants,
                   const Budget& budget);

}  // namespace nerode::grader
