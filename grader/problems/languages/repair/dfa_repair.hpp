// The fewest edits that make a student's own DFA right.
#pragma once

#include <nerode/engine/budget.hpp>

#include "problems/judgement.hpp"

namespace nerode::grader {

struct Edit {
  enum class Kind : std::uint8_t {
    add_state,
    move_start,
    flip,
    add_transition,
    redirect,
    remove_transition
  };
  Kind kind;
  State state;
  Symbol symbol{};
  State to = no_state;
};

struct Repair {
  std::vector<Edit> edits;
  /// False if the budget ran out before every shorter repair was ruled out.
  bool smallest;
  /// The answer's states keep their numbers, and new ones follow them.
  Dfa repaired;
  /// No repair has fewer edits.
  std::size_t at_least = 1;
};

/// The result is verified by equivalence; throws SelfCheckFailed. It does not depend on the order
/// of the answer's states, even when the budget runs out.
Repair smallest_repair(const Dfa& answer, const Dfa& minimal, const Budget& budget);

/// The edits in the student's own names.
RepairAdvice advise(const Repair& repair, Strings names);

/// Says where the repair starts, but not what it does there.
std::string where_to_look(const Repair& repair, const Strings& names);

}  // namespace nerode::grader
