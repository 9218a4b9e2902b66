// An NFA with ε-moves and any number of start states, as an immutable value that is cheap to copy.
// The storage is a Boost compressed-sparse-row graph whose edges are sorted by symbol.
#pragma once

#include <compare>
#include <memory>
#include <nerode/engine/dfa.hpp>
#include <span>

namespace nerode {

struct Transition {
  State from;
  Symbol symbol;
  State to;
  auto operator<=>(const Transition&) const = default;
};

/// A transition, seen from the state that it leaves.
struct Move {
  Symbol symbol;
  State to;
};

struct NfaStorage;

class Nfa {
 public:
  /// `accepting` has one entry a state. Order and repeats in the other two do not matter.
  /// Throws std::invalid_argument if the parts do not fit together.
  Nfa(Alphabet alphabet, std::vector<Transition> transitions, std::vector<State> starts,
      std::vector<bool> accepting);

  const Alphabet& alphabet() const { return alphabet_; }
  std::size_t size() const { return accepting().size(); }
  IdRange<State> states() const { return IdRange<State>(size()); }
  const StateSet& starts() const;
  const std::vector<bool>& accepting() const;
  bool is_accepting(State q) const { return accepting()[q]; }

  /// By symbol and then target, with the ε-moves last.
  std::span<const Move> moves(State q) const;
  std::span<const Move> moves(State q, Symbol a) const;
  std::size_t transition_count() const;
  std::vector<Transition> transitions() const;

  /// The same machine, state for state. For the same language, see `compare`.
  bool operator==(const Nfa& other) const;

  /// Opaque outside the engine.
  const NfaStorage& storage() const { return *storage_; }

 private:
  Alphabet alphabet_;
  std::shared_ptr<const NfaStorage> storage_;
};

/// The parts of an NFA while it is being put together.
struct NfaBuilder {
  std::vector<Transition> transitions;
  std::vector<State> starts;
  std::vector<bool> accepting;

  static NfaBuilder from(const Nfa& nfa);
  State add_state(bool accepts = false);
  void add(State from, Symbol symbol, State to) { transitions.push_back({from, symbol, to}); }
  /// Adds a copy of `part` that is entered by ε from `entry`, and left by ε to `exit`.
  void splice(const Nfa& part, State entry, State exit);
  Nfa build(const Alphabet& alphabet) const { return {alphabet, transitions, starts, accepting}; }
};

/// A DFA is an NFA that happens never to have a choice.
Nfa to_nfa(const Dfa& dfa);

/// The same machine as a DFA, if it has one start, no ε-move and no choice.
std::optional<Dfa> as_dfa(const Nfa& nfa);

/// The same machine over an alphabet that has all of its symbols, in any order.
Nfa with_alphabet(const Nfa& nfa, const Alphabet& wider);
Dfa with_alphabet(const Dfa& dfa, const Alphabet& wider);

}  // namespace nerode
