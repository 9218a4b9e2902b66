#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/patterns.hpp>
#include <stdexcept>

#include "nfa_product.hpp"

namespace nerode {
namespace {

Symbol other_bit(Symbol a) {
  if (a > 1) throw std::invalid_argument("FLIP needs an alphabet of two symbols");
  return Symbol{1 - a};
}

/// The same node over new children.
Regex rebuilt(const Regex& node, std::span<const Regex> children) {
  return children.empty() ? node : Regex::make(node.kind(), children);
}

}  // namespace

Nfa unite(const Nfa& first, const Nfa& second) {
  const Alphabet alphabet = join(first.alphabet(), second.alphabet());
  NfaBuilder result;
  const State start = result.add_state();
  const State end = result.add_state(true);
  result.starts = {start};
  result.splice(with_alphabet(first, alphabet), start, end);
  result.splice(with_alphabet(second, alphabet), start, end);
  return result.build(alphabet);
}

Nfa concatenate(const Nfa& first, const Nfa& second) {
  const Alphabet alphabet = join(first.alphabet(), second.alphabet());
  NfaBuilder result;
  const State start = result.add_state();
  const State middle = result.add_state();
  const State end = result.add_state(true);
  result.starts = {start};
  result.splice(with_alphabet(first, alphabet), start, middle);
  result.splice(with_alphabet(second, alphabet), middle, end);
  return result.build(alphabet);
}

Nfa star(const Nfa& nfa) {
  // The old start cannot accept ε for us: a word may lead back to it without being in L*.
  NfaBuilder result;
  const State start = result.add_state(true);
  result.starts = {start};
  result.splice(nfa, start, start);
  return result.build(nfa.alphabet());
}

Nfa reverse(const Nfa& nfa) {
  std::vector<Transition> transitions = nfa.transitions();
  for (Transition& transition : transitions)
    std::swap(transition.from, transition.to);
  std::vector<State> starts;
  for (const State q : nfa.states())
    if (nfa.is_accepting(q)) starts.push_back(q);
  std::vector<bool> accepting(nfa.size());
  for (const State q : nfa.starts())
    accepting[q] = true;
  return {nfa.alphabet(), std::move(transitions), std::move(starts), std::move(accepting)};
}

Regex reverse(const Regex& regex) {
  return fold<Regex>(regex, [](const Regex& node, std::span<Regex> parts) {
    return node.kind() == Regex::Kind::concat ? concatenate(parts[1], parts[0])
                                              : rebuilt(node, parts);
  });
}

Nfa flip(const Nfa& nfa) {
  if (nfa.alphabet().size() != 2)
    throw std::invalid_argument("FLIP needs an alphabet of two symbols");
  NfaBuilder result = NfaBuilder::from(nfa);
  for (Transition& transition : result.transitions)
    if (transition.symbol != epsilon) transition.symbol = other_bit(transition.symbol);
  return result.build(nfa.alphabet());
}

Dfa flip(const Dfa& dfa) { return as_dfa(flip(to_nfa(dfa))).value(); }

Regex flip(const Regex& regex) {
  return fold<Regex>(regex, [](const Regex& node, std::span<Regex> parts) {
    return node.kind() == Regex::Kind::symbol ? Regex::of(other_bit(node.symbol()))
                                              : rebuilt(node, parts);
  });
}

Nfa prefix(const Nfa& nfa) {
  return {nfa.alphabet(), nfa.transitions(), nfa.starts(), live_states(nfa)};
}

Dfa prefix(const Dfa& dfa) {
  std::vector<bool> live = live_states(dfa);
  live.pop_back();
  return {dfa.alphabet(), dfa.table(), dfa.start(), std::move(live)};
}

Nfa suffix(const Nfa& nfa) {
  NfaBuilder result = NfaBuilder::from(nfa);
  const std::vector<bool> reachable = reachable_states(nfa);
  for (const State q : nfa.states())
    if (reachable[q]) result.starts.push_back(q);
  return result.build(nfa.alphabet());
}

Nfa substring(const Nfa& nfa) { return suffix(prefix(nfa)); }

Nfa cycle(const Dfa& dfa, const Budget& budget) {
  // In (q, r, phase), q is the guess of where x leads, and r is where the DFA is now. It reads y
  // from q to an accepting state, and then checks the guess by reading x from s back to q.
  const std::size_t n = dfa.size();
  const auto before = [&](State q, State r) { return to_state(1 + (2 * ((q * n) + r))); };
  const auto after = [&](State q, State r) { return to_state(before(q, r) + 1); };
  NfaBuilder result;
  result.starts = {result.add_state()};
  for (const State q : dfa.states()) {
    result.add(State{0}, epsilon, before(q, q));
    for (const State r : dfa.states()) {
      budget.add_state(8 * sizeof(Transition) * (dfa.alphabet().size() + 1));
      result.add_state();
      result.add_state(r == q);
      if (dfa.is_accepting(r)) result.add(before(q, r), epsilon, after(q, dfa.start()));
      for (const Symbol a : dfa.alphabet().symbols()) {
        if (dfa.next(r, a) != dfa.dead()) {
          result.add(before(q, r), a, before(q, dfa.next(r, a)));
          result.add(after(q, r), a, after(q, dfa.next(r, a)));
        }
      }
    }
  }
  return result.build(dfa.alphabet());
}

Nfa avoid(const Nfa& a, const Nfa& b, const Budget& budget) {
  const Nfa anything = all_words(join(a.alphabet(), b.alphabet()));
  return difference(a, concatenate(concatenate(anything, b), anything), budget);
}

Nfa left_quotient(const Nfa& l, const Nfa& k, const Budget& budget) {
  // Start wherever a word of K can lead.
  const NfaProduct both = nfa_product(l, k, budget);
  NfaBuilder result = NfaBuilder::from(with_alphabet(l, both.nfa.alphabet()));
  result.starts.clear();
  for (const auto& [p, q] : both.pairs)
    if (k.is_accepting(q)) result.starts.push_back(p);
  return result.build(both.nfa.alphabet());
}

Nfa right_quotient(const Nfa& l, const Nfa& k, const Budget& budget) {
  return reverse(left_quotient(reverse(l), reverse(k), budget));
}

}  // namespace nerode
