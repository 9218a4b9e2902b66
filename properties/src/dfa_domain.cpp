// A uniformly random DFA is nearly always complete, connected and minimal, which is the easy case
// for automata code. So the generator mixes in the shapes that are not.
#include <algorithm>
#include <cmath>
#include <nerode/properties/domains.hpp>
#include <nerode/properties/yaml.hpp>

#include "dfa_shapes.hpp"
#include "tiers.hpp"

namespace nerode::properties {
namespace {

/// Every DFA of `size` states that starts in the first: the complete ones, or all the others.
std::vector<Dfa> all_dfas(const Alphabet& alphabet, std::size_t size, bool partial) {
  std::vector<Dfa> all;
  std::vector<std::size_t> targets(size * alphabet.size());
  do {
    std::vector<State> table(targets.size());
    std::ranges::transform(targets, table.begin(),
                           [&](std::size_t q) { return q == size ? no_state : to_state(q); });
    if (partial && std::ranges::count(table, no_state) == 0) continue;
    std::vector<std::size_t> accepting(size);
    do {
      all.emplace_back(alphabet, table, State{0},
                       std::vector<bool>(accepting.begin(), accepting.end()));
    } while (count_up(accepting, 2));
  } while (count_up(targets, partial ? size + 1 : size));
  return all;
}

std::vector<Tier<Dfa>> dfa_tiers(const Alphabet& alphabet, std::size_t limit, bool partial) {
  TierList<Dfa> list(limit);
  for (std::size_t size = 1;; ++size) {
    const auto count = [&](std::size_t targets) {
      return std::pow(targets, size * alphabet.size()) * std::pow(2, size);
    };
    if (!list.fits(count(size))) return list.tiers();
    const bool after_partial = partial && size > 1;
    list.add("complete DFAs of " + up_to(size, "state") +
                 (after_partial ? " and partial ones of " + up_to(size - 1, "state") : ""),
             all_dfas(alphabet, size, false));
    if (partial && list.fits(count(size + 1) - count(size)))
      list.add("DFAs of " + up_to(size, "state"), all_dfas(alphabet, size, true));
  }
}

/// Gives each state an edge from an earlier one, so that all are reachable.
void connect(DfaParts& m, Dice& dice) {
  std::vector<std::size_t> free_cells;
  for (std::size_t q = 1; q < m.size() && m.alphabet.size() > 0; ++q) {
    for (const Symbol a : m.alphabet.symbols())
      free_cells.push_back(((q - 1) * m.alphabet.size()) + a);
    std::swap(free_cells[dice.below(free_cells.size())], free_cells.back());
    m.table[free_cells.back()] = to_state(q);
    free_cells.pop_back();
  }
}

/// Points every edge forwards, towards a last state that rejects, so that the language is finite.
void make_acyclic(DfaParts& m, Dice& dice) {
  const std::size_t last = m.size() - 1;
  for (std::size_t q = 0; q <= last; ++q)
    for (const Symbol a : m.alphabet.symbols())
      m.cell(q, a) = to_state(std::min(last, q + 1 + dice.below(3)));
  m.accepting[last] = false;
}

/// Makes the last state a twin of another, so that there is something to merge.
void add_twin(DfaParts& m, Dice& dice) {
  const std::size_t original = dice.below(m.size());
  const std::size_t twin = m.size() - 1;
  m.accepting[twin] = bool{m.accepting[original]};
  for (const Symbol a : m.alphabet.symbols())
    m.cell(twin, a) = m.cell(original, a);
}

DfaParts draw_dense_dfa(Dice& dice, const Alphabet& alphabet, std::size_t size) {
  DfaParts m{alphabet};
  for (std::size_t q = 0; q < size; ++q)
    m.accepting.push_back(dice.chance(45));
  m.table.resize(size * alphabet.size());
  std::ranges::generate(m.table, [&] { return to_state(dice.below(size)); });
  if (dice.chance(10)) {
    m.accepting.assign(size, false);
    m.accepting[dice.below(size)] = true;
  }
  if (dice.chance(75)) connect(m, dice);
  if (dice.chance(20)) add_twin(m, dice);
  if (dice.chance(10)) make_acyclic(m, dice);
  if (dice.chance(15)) m.start = to_state(dice.below(size));
  if (dice.chance(4)) m.accepting.assign(size, dice.chance(50));
  return m;
}

Dfa draw_dfa(Dice& dice, const Alphabet& alphabet, std::size_t max_states, bool partial) {
  const std::size_t size = dice.scaled(1, max_states);
  DfaParts m = size >= 3 && alphabet.size() > 0 && dice.chance(25)
                   ? draw_sparse_dfa(dice, alphabet, size)
                   : draw_dense_dfa(dice, alphabet, size);
  if (partial && dice.chance(40))
    std::ranges::replace_if(m.table, [&](State) { return dice.chance(20); }, no_state);
  return m.build();
}

/// Two sparse languages seldom meet. So one input in three is Σ* or tiny, and lets the other show.
Dfa draw_shaped_dfa(Dice& dice, const Alphabet& alphabet, std::size_t max_states) {
  if (max_states >= 3 && alphabet.size() > 0 && dice.chance(67)) {
    const std::size_t size = dice.chance(25) ? max_states : 3 + dice.below(max_states - 2);
    return draw_sparse_dfa(dice, alphabet, size).build();
  }
  if (dice.chance(50)) return {alphabet, std::vector<State>(alphabet.size()), State{0}, {true}};
  return draw_dense_dfa(dice, alphabet, 1 + dice.below(std::min<std::size_t>(max_states, 3)))
      .build();
}

/// Removes a state. Whatever led to it leads to `heir` instead, which may be `no_state`.
Dfa without_state(const Dfa& dfa, State gone, State heir) {
  const auto renamed = [&](State q) {
    q = q == gone ? heir : q;
    return q >= dfa.size() ? no_state : to_state(q > gone ? q - 1 : std::size_t{q});
  };
  DfaParts m{dfa.alphabet(), {}, renamed(dfa.start())};
  for (const State q : dfa.states()) {
    if (q != gone) {
      m.accepting.push_back(dfa.is_accepting(q));
      for (const Symbol a : dfa.alphabet().symbols())
        m.table.push_back(renamed(dfa.next(q, a)));
    }
  }
  return m.build();
}

void add_smaller_dfas(std::vector<Dfa>& simpler, const Dfa& dfa, bool partial) {
  for (const State gone : dfa.states()) {
    if (partial && gone != dfa.start()) simpler.push_back(without_state(dfa, gone, no_state));
    for (const State heir : dfa.states())
      if (heir != gone) simpler.push_back(without_state(dfa, gone, heir));
  }
}

std::vector<Dfa> shrink_dfa(const Dfa& dfa, bool partial) {
  std::vector<Dfa> simpler;
  add_smaller_dfas(simpler, dfa, partial);
  const DfaParts original = DfaParts::of(dfa);
  for (const State gone : dfa.states()) {
    // The last state of a chain may be the only one that accepts, so it hands that on.
    if (!dfa.is_accepting(gone) || dfa.is_accepting(dfa.start())) continue;
    DfaParts m = original;
    m.accepting[m.start] = true;
    simpler.push_back(without_state(m.build(), gone, m.start));
  }
  const auto change = [&](const auto& edit) {
    DfaParts m = original;
    edit(m);
    simpler.push_back(m.build());
  };
  for (std::size_t cell = 0; cell < original.table.size(); ++cell) {
    if (original.table[cell] == no_state) continue;
    if (partial) change([&](DfaParts& m) { m.table[cell] = no_state; });
    for (const State lower : IdRange<State>(original.table[cell]))
      change([&](DfaParts& m) { m.table[cell] = lower; });
  }
  for (const State q : dfa.states()) {
    if (dfa.is_accepting(q)) change([&](DfaParts& m) { m.accepting[q] = false; });
    if (q < dfa.start()) change([&](DfaParts& m) { m.start = q; });
  }
  return simpler;
}

Dfa dfa_without_symbol(const Dfa& dfa, Symbol dropped, const Alphabet& narrow) {
  DfaParts m{narrow, {}, dfa.start(), dfa.accepting()};
  const std::vector<State> table = dfa.table();
  for (std::size_t cell = 0; cell < table.size(); ++cell)
    if (cell % dfa.alphabet().size() != dropped) m.table.push_back(table[cell]);
  return m.build();
}

Domain<Dfa> dfa_domain(std::size_t max_states, bool partial) {
  return {
      [=](const Alphabet& sigma, std::size_t limit) { return dfa_tiers(sigma, limit, partial); },
      [=](Dice& dice, const Alphabet& sigma) { return draw_dfa(dice, sigma, max_states, partial); },
      [=](const Dfa& dfa) { return shrink_dfa(dfa, partial); },
      [](const Dfa& dfa, const Alphabet&) { return to_yaml(to_nfa(dfa)); },
      dfa_without_symbol,
  };
}

}  // namespace

Domain<Dfa> dfas(std::size_t max_states) { return dfa_domain(max_states, true); }

Domain<Dfa> complete_dfas(std::size_t max_states) { return dfa_domain(max_states, false); }

Domain<Dfa> sparse_dfas(std::size_t max_states) {
  Domain<Dfa> domain = complete_dfas(max_states);
  domain.draw = [=](Dice& dice, const Alphabet& sigma) {
    return draw_shaped_dfa(dice, sigma, max_states);
  };
  return domain;
}

}  // namespace nerode::properties
