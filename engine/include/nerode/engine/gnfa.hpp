// Automaton to regex by state elimination.
//
// A GNFA has a regex on each edge, one start that nothing enters and one end that nothing leaves.
// Ripping out a state reroutes every path through it, until a single edge is left. Because it is
// edited, its storage is a Boost adjacency list.
#pragma once

#include <memory>
#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>
#include <nerode/engine/regex.hpp>

namespace nerode {

struct GnfaEdge {
  State from;
  State to;
  Regex label;
};

/// One edge's change in a rip: result = R1 R2* R3 ∪ R4.
struct Bypass {
  State from;
  State to;
  Regex r1;  ///< Into the ripped state.
  Regex r2;  ///< Its loop.
  Regex r3;  ///< Out of it.
  Regex r4;  ///< The edge that was there before.
  Regex result;
};

class Gnfa {
 public:
  /// Keeps the NFA's state numbers, adds a new start and end, and joins parallel edges by union.
  explicit Gnfa(const Nfa& nfa, const Budget& budget = {});
  Gnfa(const Gnfa& other);
  Gnfa& operator=(const Gnfa& other);
  ~Gnfa();

  State start() const;
  State end() const;
  /// The states that are still to be ripped.
  StateSet inner_states() const;
  /// ∅ where there is no edge.
  Regex label(State from, State to) const;
  /// The edges that are not ∅.
  std::vector<GnfaEdge> edges() const;

  /// A label of ∅ removes the edge.
  void set_label(State from, State to, const Regex& label);
  /// Removes an inner state and keeps the language.
  std::vector<Bypass> rip(State q, const Budget& budget = {});
  /// The inner state whose rip adds the least text, by Delgado and Morais's estimate.
  std::optional<State> cheapest_state(const Budget& budget = {}) const;

 private:
  struct Graph;
  std::unique_ptr<Graph> graph_;
};

/// Rips every state, the cheapest first.
Regex to_regex(const Nfa& nfa, const Budget& budget = {});

}  // namespace nerode
