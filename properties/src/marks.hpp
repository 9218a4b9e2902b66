// The definitions' own way to run an NFA: put a mark on each state that it can be in, and go
// through the whole list of transitions until nothing changes.
#pragma once

#include <nerode/engine/nfa.hpp>
#include <string>

namespace nerode::properties {

/// One character a state. A short string needs no allocation, and most NFAs here are small.
using Marks = std::string;

class Marker {
 public:
  explicit Marker(const Nfa& nfa) : nfa_(nfa), on_symbol_(nfa.alphabet().size()) {
    for (const Transition& t : nfa.transitions())
      (t.symbol == epsilon ? on_epsilon_ : on_symbol_[t.symbol]).push_back(t);
  }

  Marks at_start() const {
    Marks marks(nfa_.size(), 0);
    for (const State q : nfa_.starts())
      marks[q] = 1;
    return spread(std::move(marks));
  }

  Marks after(const Marks& before, Symbol a) const {
    Marks marks(before.size(), 0);
    for (const Transition& t : on_symbol_.at(a))
      marks[t.to] = static_cast<char>(marks[t.to] | before[t.from]);
    return spread(std::move(marks));
  }

  bool accepts(const Marks& marks) const {
    for (const State q : IdRange<State>(marks.size()))
      if (marks[q] != 0 && nfa_.is_accepting(q)) return true;
    return false;
  }

 private:
  Marks spread(Marks marks) const {
    for (bool changed = true; changed;) {
      changed = false;
      for (const Transition& t : on_epsilon_) {
        if (marks[t.from] > marks[t.to]) {
          marks[t.to] = 1;
          changed = true;
        }
      }
    }
    return marks;
  }

  Nfa nfa_;
  std::vector<std::vector<Transition>> on_symbol_;
  std::vector<Transition> on_epsilon_;
};

}  // namespace nerode::properties
