// `x^n in L`, where both x and n vary. What x does to all of the DFA's states decides for which n
// that holds, so the automaton for x is the DFA's transition monoid.
#include <algorithm>

#include "logic/compiler/compiler.hpp"
#include "logic/compiler/presburger.hpp"

namespace nerode::logic::compiler {
namespace {

/// For each state, where a word leads from it.
using Effect = std::vector<State>;

Lasso accepted_powers(const Effect& effect, const Dfa& dfa) {
  Lasso lasso;
  std::vector<State> seen;
  State q = dfa.start();
  for (; std::ranges::count(seen, q) == 0; q = effect[q]) {
    seen.push_back(q);
    lasso.members.push_back(dfa.is_accepting(q));
  }
  lasso.loop = static_cast<std::size_t>(std::ranges::find(seen, q) - seen.begin());
  return lasso;
}

}  // namespace

Condition Compiler::root_membership(const Formula& power, const Formula& language,
                                    const Scope& scope) {
  const Dfa dfa = machine(language, scope)->minimal(context_.budget);
  std::vector<Effect> effects(1);
  for (const State q : dfa.states())
    effects[0].push_back(q);
  std::map<Effect, State> numbers{{effects[0], State{0}}};
  std::vector<State> table;
  std::map<Lasso, std::vector<std::size_t>> alike;
  for (std::size_t i = 0; i < effects.size(); ++i) {
    context_.budget.add_state(100 + (16 * dfa.size() * dfa.alphabet().size()));
    alike[accepted_powers(effects[i], dfa)].push_back(i);
    for (const Symbol a : dfa.alphabet().symbols()) {
      Effect next = effects[i];
      for (State& q : next)
        q = dfa.next(q, a);
      const auto [number, is_new] = numbers.try_emplace(next, to_state(effects.size()));
      if (is_new) effects.push_back(std::move(next));
      table.push_back(number->second);
    }
  }
  const Term base = term(power.operands[0], scope);
  const NumberCases exponent = number(power.operands[1], scope);
  Conditions ways;
  for (const auto& entry : alike) {
    context_.budget.spend(16 * table.size());
    std::vector<bool> accepting(effects.size());
    for (const std::size_t i : entry.second)
      accepting[i] = true;
    ways.push_back(
        all_of({member(base, to_nfa(Dfa(dfa.alphabet(), table, State{0}, accepting)), context_),
                of_number(exponent, [&](const Linear& n) {
                  return is_among(n, entry.first, power.offset);
                })}));
  }
  return any_of(std::move(ways));
}

}  // namespace nerode::logic::compiler
