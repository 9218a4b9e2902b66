// A condition without quantifiers: `and`, `or` and `not` over tests that an automaton can make as
// it reads. Whatever is plain at once is worked out as a condition is built.
#pragma once

#include "logic/compiler/machine.hpp"

namespace nerode::logic::compiler {

struct Test {
  enum class Kind : std::uint8_t { member, at_least_zero, zero, multiple };
  Kind kind;
  /// Where it stands in the text, for a refusal.
  std::size_t offset = 0;

  Linear form;
  Integer modulus = 0;

  Term term;
  MachinePointer machine;
  Stretch stretch;

  bool mentions(const VariableTest& is_meant) const {
    return form.mentions(is_meant) || compiler::mentions(term, is_meant);
  }
};

struct Condition {
  enum class Kind : std::uint8_t { all, any, opposite, test };
  Kind kind = Kind::all;
  std::vector<Condition> parts;
  std::shared_ptr<const Test> test;

  static Condition that_is(bool truth) { return {truth ? Kind::all : Kind::any}; }
  bool is(bool truth) const { return kind == that_is(truth).kind && parts.empty(); }
};

using Conditions = std::vector<Condition>;

Condition all_of(Conditions parts);
Condition any_of(Conditions parts);
Condition opposite_of(Condition condition);
/// `any_of`, but that the languages of one term become one NFA.
Condition united(Conditions parts, const Context& context);

Condition at_least_zero(Linear form, std::size_t offset);
Condition zero(Linear form, std::size_t offset);
/// The modulus is positive.
Condition multiple(const Integer& modulus, Linear form, std::size_t offset);
/// A test of the same kind on another form.
Condition with_form(const Test& test, Linear form);
Condition member(Term term, MachinePointer machine, const Context& context, Stretch stretch = {});
Condition member(Term term, const Nfa& nfa, const Context& context);

/// With each test replaced by what `change` makes of it.
Condition rewritten(const Condition& condition,
                    const std::function<Condition(const Condition&)>& change);
std::vector<const Test*> tests_in(const Condition& condition);

}  // namespace nerode::logic::compiler
