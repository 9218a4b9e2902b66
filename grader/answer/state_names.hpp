// The states of an automaton in YAML, by name.
//
// `{q0, q1}` may be one state of a subset construction or a choice of two. It is one state where
// it is declared or has a row of its own, and otherwise a set. Within brackets, spacing never
// matters, and within braces neither does order.
#pragma once

#include <unordered_map>

#include "answer/draft.hpp"

namespace nerode::grader {

/// The members of `{a, b}`, or of `(a, b)`; nothing for a name that is not in those brackets.
std::optional<Strings> members_of(std::string_view name, char opener);

/// What two spellings of one name have in common.
std::string name_identity(std::string_view name);

class StateNames {
 public:
  StateNames(Braces braces, Notes& notes) : braces_(braces), notes_(notes) {}

  /// Adds a state that is listed under `states`.
  void declare(const Token& name);
  /// From now on, any other name is an error.
  void close() { closed_ = true; }
  bool is_closed() const { return closed_; }
  bool knows(std::string_view name) const;
  std::size_t size() const { return states_.size(); }
  const DraftState& operator[](std::size_t q) const { return states_[q]; }

  /// One state. It is added if it is new and that is allowed.
  State one(const Token& name);
  /// A name, a list, a set, names with commas between them, or nothing.
  std::vector<State> several(const Node& node);
  /// Whether `several` would add no state and raise no error.
  bool knows_all(const Node& node) const;

  std::vector<DraftState> release() { return std::move(states_); }

 private:
  std::vector<Token> names_in(const Node& node) const;
  std::vector<Token> names_in(const Token& text) const;

  bool is_one_name(std::string_view text) const;

  Braces braces_;
  Notes& notes_;
  bool closed_ = false;
  std::vector<DraftState> states_;
  std::unordered_map<std::string, State> numbers_;
};

}  // namespace nerode::grader
