// The states of an automaton in YAML, by name.
//
// `{q0, q1}` may be one state of a subset construction or a choice of two. It is one state where
// it is declared or has a row of its own, and otherwise a set. Within brackets, spacing never
// matters, and within braces neither does order.
#pragma once

#include <unordered_map>

#include "formats/draft.hpp"

namespace nerode::grader {

/// The members of `{a, b}`, or of `(a, b)`; nothing for a name that is not in those brackets.
std::optional<Strings> members_of(std::string_view name, char opener);

/// What two spellings of one name have in common.
std::string name_identity(std::string_view name);

class StateNames {
 public:
  StateNames(const Naming& naming, Notes& notes) : naming_(naming), notes_(notes) {}

  /// Adds a state that is listed under `states`.
  void declare(const Token& name);
  /// From now on, any other name is an error.
  void close() { closed_ = true; }
  /// Makes `none` the name of a state, and no way to say that there is none.
  void keep_none() { keeps_none_ = true; }
  bool is_closed() const { return closed_; }
  bool knows(std::string_view name) const;
  std::size_t size() const { return states_.size(); }
  const DraftState& operator[](std::size_t q) const { return states_[q]; }

  /// One state. It is added if it is new and that is allowed.
  State one(const Token& name);
  /// A name, a list, a set, names with commas between them, or nothing.
  std::vector<State> several(const Node& node);
  /// The same for the accepting states, once all the others are known.
  std::vector<State> accepting(const Node& node);
  /// Whether `several` would add no state and raise no error.
  bool knows_all(const Node& node) const;

  std::vector<DraftState> release() { return std::move(states_); }

 private:
  std::vector<Token> names_in(const Node& node) const;
  std::vector<Token> names_in(const Token& text) const;

  Strings choice_in(const Token& text) const;
  std::string identity_of(std::string_view name) const;
  bool is_spelt_so(std::string_view name) const;
  bool is_one_name(std::string_view text) const;

  const Naming& naming_;
  Notes& notes_;
  bool closed_ = false;
  bool keeps_none_ = false;
  /// Some state is written as Hopcroft and Ullman write sets, so `[q0, q1]` is a name and no list.
  bool has_square_names_ = false;
  std::vector<DraftState> states_;
  std::unordered_map<std::string, State> numbers_;
};

}  // namespace nerode::grader
