// The one table of the notation's operators and functions. The lexer, the parser, the checks of
// sorts and the evaluator all read it, so a function on numbers is a row and nothing more.
#pragma once

#include <nerode/engine/counting.hpp>
#include <span>

#include "logic/formula.hpp"

namespace nerode::logic {

/// How a function is written. The infix ones come first, from the loosest to the tightest.
enum class Form : std::uint8_t { disjunction, conjunction, comparison, sum, product, other, call };

struct Function {
  std::string_view name;
  Form form;
  Op op;
  /// `unknown` if its operands are not all of one fixed sort.
  Sort takes;
  Sort gives;
  /// For `Op::calculate`: its meaning on numbers, and perhaps a faster one on counters. A missing
  /// second operand is 0, and true is 1.
  Integer (*on_numbers)(const Integer&, const Integer&, const Budget&) = nullptr;
  std::int64_t (*on_counters)(std::int64_t, std::int64_t) = nullptr;
  std::vector<std::string_view> other_spellings;
  std::size_t most_arguments = 1;
  std::size_t least_arguments = 1;
  /// In a rule or a `where`, its name is free to be a tag.
  bool is_for_sets = false;
};

std::span<const Function> functions();
/// Null if there is none.
const Function* function_named(std::string_view name, bool is_call, bool in_a_set = false);

/// A term without a value: a division by 0, or a negative power or factorial.
class Undefined : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace nerode::logic
