// A regular language within the compiler. It stays an NFA until something needs its states.
#pragma once

#include <nerode/engine/subsets.hpp>

#include "logic/compiler/terms.hpp"

namespace nerode::logic::compiler {

/// A part of a run of the minimal DFA. By default it is from the start to any accepting state.
struct Stretch {
  std::optional<State> from;
  std::optional<State> to;

  auto operator<=>(const Stretch&) const = default;
};

/// A complete DFA for the words of a stretch, with what can still happen in each state.
struct Track {
  const Dfa* dfa;
  State start;
  std::vector<bool> accepting;
  std::vector<bool> can_accept;
  std::vector<bool> can_reject;
};

class Machine {
 public:
  explicit Machine(Nfa nfa) : nfa_(std::move(nfa)) {}

  const Nfa& nfa() const { return nfa_; }
  const Dfa& minimal(const Budget& budget);
  /// With `is_mirrored`, for the words read from their end.
  const Track& track(const Stretch& stretch, bool is_mirrored, const Budget& budget);

 private:
  Track mirrored_track(const Stretch& stretch, const Budget& budget);

  Nfa nfa_;
  std::optional<Dfa> minimal_;
  /// By the state that the words must lead to.
  std::map<std::optional<State>, SubsetDfa> backwards_;
  std::map<std::pair<Stretch, bool>, Track> tracks_;
};

using MachinePointer = std::shared_ptr<Machine>;

/// The words that have one of the NFA's as a subsequence, and those that are a subsequence of one.
Nfa supersequences(const Nfa& nfa);
Nfa subsequences(const Nfa& nfa);

}  // namespace nerode::logic::compiler
