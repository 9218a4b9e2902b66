// Sets of an input's states, in the rules of a construction.
#include <nerode/engine/simulate.hpp>

#include "logic/evaluator.hpp"

namespace nerode::logic {
namespace {

std::uint32_t bit_of(State q) { return std::uint32_t{1} << q; }

std::uint32_t moved_on(const Nfa& nfa, std::uint32_t from, Symbol a, const Budget& budget) {
  budget.spend(2 * nfa.size());
  std::uint32_t to = 0;
  for (const State q : nfa.states())
    if ((from & bit_of(q)) != 0)
      for (const Move& move : nfa.moves(q, a))
        to |= bit_of(move.to);
  return to;
}

/// The set's own variables come first, and those from `next` on have no value yet.
std::uint32_t gathered(Evaluator& evaluator, const Formula& set, std::size_t next) {
  if (next + 2 == set.operands.size())
    return evaluator.holds(set.operands.back()) ? evaluator.states(set.operands[next]) : 0;
  const std::size_t v = set.operands[next].variable;
  const Atom outer = evaluator.values[v];
  std::uint32_t all = 0;
  for (const Atom& value : evaluator.ranges[v]) {
    evaluator.values[v] = value;
    all |= gathered(evaluator, set, next + 1);
  }
  evaluator.values[v] = outer;
  return all;
}

std::uint32_t operated(Evaluator& evaluator, const Formula& term) {
  const Nfa& nfa = evaluator.nfas[term.input];
  std::uint32_t set = term.operands.empty() ? 0 : evaluator.states(term.operands[0]);
  if (term.text == "∩") return set & evaluator.states(term.operands[1]);
  if (term.text == "-") return set & ~evaluator.states(term.operands[1]);
  if (term.text == "δ")
    return moved_on(nfa, set,
                    term.operands.size() == 2 ? evaluator.symbol(term.operands[1]) : epsilon,
                    evaluator.budget);
  for (const State q : nfa.states())
    if (term.text == "E")
      set |= moved_on(nfa, set, epsilon, evaluator.budget);
    else if (term.text == "Q" || nfa.is_accepting(q))
      set |= bit_of(q);
  return set;
}

}  // namespace

Atom set_atom(std::size_t input, std::uint32_t states) {
  // There is only one empty set, whichever input it is of.
  return {Atom::Kind::states, static_cast<std::uint8_t>(states == 0 ? 0 : input),
          static_cast<std::int32_t>(states)};
}

std::uint32_t Evaluator::states(const Formula& term) {
  budget.spend(2);
  if (term.sort == Sort::state) return bit_of(to_state(static_cast<std::size_t>(atom(term).value)));
  if (term.op == Op::variable) return static_cast<std::uint32_t>(values[term.variable].value);
  if (term.op == Op::comprehension) return gathered(*this, term, 0);
  if (term.op == Op::operation) return operated(*this, term);
  std::uint32_t all = 0;
  for (const Formula& part : term.operands)
    all |= states(part);
  return all;
}

}  // namespace nerode::logic
