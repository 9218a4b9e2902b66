#include "logic/compiler/condition.hpp"

#include <algorithm>
#include <nerode/engine/simulate.hpp>

namespace nerode::logic::compiler {
namespace {

Condition joined_by(Condition::Kind kind, Conditions parts) {
  Condition whole{kind};
  const bool settles = kind == Condition::Kind::any;
  for (Condition& part : parts) {
    if (part.is(settles)) return std::move(part);
    if (part.kind == kind)
      std::ranges::move(part.parts, std::back_inserter(whole.parts));
    else
      whole.parts.push_back(std::move(part));
  }
  return whole.parts.size() == 1 ? std::move(whole.parts[0]) : std::move(whole);
}

Condition testing(Test test) {
  return {Condition::Kind::test, {}, std::make_shared<const Test>(std::move(test))};
}

void add_tests(const Condition& condition, std::vector<const Test*>& tests) {
  if (condition.test) tests.push_back(condition.test.get());
  for (const Condition& part : condition.parts)
    add_tests(part, tests);
}

}  // namespace

Condition all_of(Conditions parts) { return joined_by(Condition::Kind::all, std::move(parts)); }
Condition any_of(Conditions parts) { return joined_by(Condition::Kind::any, std::move(parts)); }

Condition opposite_of(Condition condition) {
  if (condition.is(true) || condition.is(false)) return Condition::that_is(condition.is(false));
  if (condition.kind == Condition::Kind::opposite) return std::move(condition.parts[0]);
  return {Condition::Kind::opposite, {std::move(condition)}};
}

Condition united(Conditions parts, const Context& context) {
  Condition whole = any_of(std::move(parts));
  if (whole.kind != Condition::Kind::any) return whole;
  Conditions kept;
  std::map<Term, Conditions> alike;
  for (Condition& part : whole.parts) {
    const bool is_plain = part.test && part.test->machine && part.test->stretch == Stretch();
    (is_plain ? alike[part.test->term] : kept).push_back(std::move(part));
  }
  for (const auto& [term, tests] : alike) {
    NfaBuilder all;
    for (const Condition& one : tests) {
      const Nfa& nfa = one.test->machine->nfa();
      context.budget.spend(16 * (nfa.size() + nfa.transition_count()));
      const auto moved = [before = all.accepting.size()](State q) { return to_state(before + q); };
      for (const Transition& t : nfa.transitions())
        all.add(moved(t.from), t.symbol, moved(t.to));
      std::ranges::transform(nfa.starts(), std::back_inserter(all.starts), moved);
      all.accepting.insert(all.accepting.end(), nfa.accepting().begin(), nfa.accepting().end());
    }
    kept.push_back(tests.size() == 1 ? tests[0]
                                     : member(term, all.build(context.alphabet), context));
  }
  return any_of(std::move(kept));
}

Condition at_least_zero(Linear form, std::size_t offset) {
  if (form.has_only(form.constant >= 0 ? 1 : -1)) return Condition::that_is(form.constant >= 0);
  return testing({Test::Kind::at_least_zero, offset, std::move(form)});
}

Condition zero(Linear form, std::size_t offset) {
  if (form.is_constant() || form.has_only(form.constant.sign()))
    return Condition::that_is(form.constant.is_zero());
  return testing({Test::Kind::zero, offset, std::move(form)});
}

Condition multiple(const Integer& modulus, Linear form, std::size_t offset) {
  const auto reduce = [&](Integer& n) { n = ((n % modulus) + modulus) % modulus; };
  reduce(form.constant);
  for (auto& [feature, factor] : form.multiples)
    reduce(factor);
  std::erase_if(form.multiples, [](const auto& entry) { return entry.second.is_zero(); });
  if (form.is_constant()) return Condition::that_is(form.constant.is_zero());
  return testing({Test::Kind::multiple, offset, std::move(form), modulus});
}

Condition with_form(const Test& test, Linear form) {
  if (test.kind == Test::Kind::multiple)
    return multiple(test.modulus, std::move(form), test.offset);
  return (test.kind == Test::Kind::zero ? zero : at_least_zero)(std::move(form), test.offset);
}

Condition member(Term term, MachinePointer machine, const Context& context, Stretch stretch) {
  const auto word = spelling_of(term);
  if (stretch != Stretch()) {
    const Track& track = machine->track(stretch, false, context.budget);
    if (word) return Condition::that_is(track.accepting[run(*track.dfa, track.start, *word)]);
    if (!track.can_accept[track.start] || !track.can_reject[track.start])
      return Condition::that_is(track.can_accept[track.start]);
  } else if (word) {
    return Condition::that_is(accepts(machine->nfa(), *word, context.budget));
  }
  return testing({.kind = Test::Kind::member,
                  .term = std::move(term),
                  .machine = std::move(machine),
                  .stretch = stretch});
}

Condition member(Term term, const Nfa& nfa, const Context& context) {
  return member(std::move(term), std::make_shared<Machine>(nfa), context);
}

Condition rewritten(const Condition& condition,
                    const std::function<Condition(const Condition&)>& change) {
  if (condition.test) return change(condition);
  Conditions parts;
  for (const Condition& part : condition.parts)
    parts.push_back(rewritten(part, change));
  return condition.kind == Condition::Kind::opposite ? opposite_of(std::move(parts[0]))
                                                     : joined_by(condition.kind, std::move(parts));
}

std::vector<const Test*> tests_in(const Condition& condition) {
  std::vector<const Test*> tests;
  add_tests(condition, tests);
  return tests;
}

}  // namespace nerode::logic::compiler
