// A dense random NFA accepts nearly everything and a sparse one nothing. The generator stays near
// one transition a state and symbol, where the subset construction has most to do.
#include <algorithm>
#include <nerode/properties/domains.hpp>
#include <nerode/properties/yaml.hpp>

#include "tiers.hpp"

namespace nerode::properties {
namespace {

std::vector<Transition> possible_transitions(const Alphabet& alphabet, std::size_t size) {
  std::vector<Transition> all;
  for (const State from : IdRange<State>(size)) {
    for (const State to : IdRange<State>(size)) {
      for (const Symbol a : alphabet.symbols())
        all.push_back({from, a, to});
      all.push_back({from, epsilon, to});
    }
  }
  return all;
}

/// Every NFA with `count` transitions whose starts are its first few states.
std::vector<Nfa> all_nfas(const Alphabet& alphabet, std::size_t size, std::size_t count) {
  const std::vector<Transition> possible = possible_transitions(alphabet, size);
  std::vector<int> chosen(possible.size());
  std::fill_n(chosen.begin(), count, 1);
  std::vector<Nfa> all;
  do {
    NfaBuilder m;
    for (std::size_t i = 0; i < possible.size(); ++i)
      if (chosen[i] != 0) m.transitions.push_back(possible[i]);
    for (const State last_start : IdRange<State>(size)) {
      m.starts.push_back(last_start);
      std::vector<std::size_t> accepting(size);
      do {
        m.accepting.assign(accepting.begin(), accepting.end());
        all.push_back(m.build(alphabet));
      } while (count_up(accepting, 2));
    }
  } while (std::ranges::prev_permutation(chosen).found);
  return all;
}

std::vector<Tier<Nfa>> nfa_tiers(const Alphabet& alphabet, std::size_t limit) {
  TierList<Nfa> list(limit);
  for (std::size_t size = 1; size <= 2; ++size) {
    const std::size_t possible = size * size * (alphabet.size() + 1);
    auto number = static_cast<double>(size << size);
    for (std::size_t count = 0; count <= possible && list.fits(number); ++count) {
      list.add("NFAs of " + up_to(size, "state") + " and " + up_to(count, "transition"),
               all_nfas(alphabet, size, count));
      number = number * static_cast<double>(possible - count) / static_cast<double>(count + 1);
    }
  }
  return list.tiers();
}

Nfa draw_nfa(Dice& dice, const Alphabet& alphabet, std::size_t max_states) {
  NfaBuilder m;
  const std::size_t size = dice.scaled(1, max_states);
  const auto any_state = [&] { return to_state(dice.below(size)); };
  const auto any_symbol = [&] {
    return alphabet.size() == 0 ? epsilon : to_symbol(dice.below(alphabet.size()));
  };
  for (const State q : IdRange<State>(size)) {
    m.add_state(dice.chance(25));
    if (q > 0 && dice.chance(85))
      m.transitions.push_back({to_state(dice.below(q)), any_symbol(), q});
  }
  for (std::size_t i = dice.below((size * alphabet.size()) + 2); i > 0; --i)
    m.transitions.push_back({any_state(), any_symbol(), any_state()});
  for (std::size_t i = dice.chance(60) ? 1 + dice.below(size) : 0; i > 0; --i) {
    m.transitions.push_back({any_state(), epsilon, any_state()});
    if (dice.chance(15)) m.add(m.transitions.back().to, epsilon, m.transitions.back().from);
  }
  if (dice.chance(90)) m.accepting.back() = true;
  if (dice.chance(97)) m.starts.push_back(State{0});
  while (dice.chance(25))
    m.starts.push_back(any_state());
  return m.build(alphabet);
}

/// Removes a state. Its transitions and roles pass to `heir`, unless that is `no_state`.
Nfa without_state(const Nfa& nfa, State gone, State heir) {
  const auto renamed = [&](State q) {
    q = q == gone ? heir : q;
    return q != no_state && q > gone ? to_state(q - 1) : q;
  };
  NfaBuilder m;
  m.accepting.resize(nfa.size() - 1);
  for (const State q : nfa.states())
    if (nfa.is_accepting(q) && renamed(q) != no_state) m.accepting[renamed(q)] = true;
  for (const State q : nfa.starts())
    if (renamed(q) != no_state) m.starts.push_back(renamed(q));
  for (const auto& [from, a, to] : nfa.transitions())
    if (renamed(from) != no_state && renamed(to) != no_state) m.add(renamed(from), a, renamed(to));
  return m.build(nfa.alphabet());
}

std::vector<Nfa> shrink_nfa(const Nfa& nfa) {
  std::vector<Nfa> simpler;
  for (const State gone : IdRange<State>(nfa.size() > 1 ? nfa.size() : 0)) {
    simpler.push_back(without_state(nfa, gone, no_state));
    for (const State heir : IdRange<State>(gone))
      simpler.push_back(without_state(nfa, gone, heir));
  }
  const NfaBuilder original = NfaBuilder::from(nfa);
  const auto change = [&](const auto& edit) {
    NfaBuilder m = original;
    edit(m);
    simpler.push_back(m.build(nfa.alphabet()));
  };
  for (std::size_t i = 0; i < original.transitions.size(); ++i) {
    const Transition t = original.transitions[i];
    change([&](NfaBuilder& m) { std::erase(m.transitions, t); });
    if (t.symbol != epsilon && t.symbol > 0)
      change([&](NfaBuilder& m) { m.transitions[i].symbol = Symbol{0}; });
    for (const State lower : IdRange<State>(t.to))
      change([&](NfaBuilder& m) { m.transitions[i].to = lower; });
  }
  for (const State q : nfa.starts())
    if (nfa.starts().size() > 1) change([&](NfaBuilder& m) { std::erase(m.starts, q); });
  for (const State q : nfa.states())
    if (nfa.is_accepting(q)) change([&](NfaBuilder& m) { m.accepting[q] = false; });
  return simpler;
}

Nfa nfa_without_symbol(const Nfa& nfa, Symbol dropped, const Alphabet& narrow) {
  NfaBuilder m = NfaBuilder::from(nfa);
  std::erase_if(m.transitions, [&](const Transition& t) { return t.symbol == dropped; });
  for (Transition& t : m.transitions)
    t.symbol = renumbered(t.symbol, dropped);
  return m.build(narrow);
}

}  // namespace

Domain<Nfa> nfas(std::size_t max_states) {
  return {
      nfa_tiers,
      [=](Dice& dice, const Alphabet& alphabet) { return draw_nfa(dice, alphabet, max_states); },
      shrink_nfa,
      [](const Nfa& nfa, const Alphabet&) { return to_yaml(nfa); },
      nfa_without_symbol,
  };
}

}  // namespace nerode::properties
