// What a file says, whatever its format, before an alphabet gives its labels a meaning.
#pragma once

#include <functional>
#include <nerode/engine/regex_syntax.hpp>
#include <variant>

#include "text/yaml/node.hpp"

namespace nerode::grader {

/// How a problem's states may be named.
struct Naming {
  /// Whether `{q0, q1}` is one state even where no state is declared so and no row has that name.
  bool sets_are_states = false;
  /// In a drill, a text that is the same for all the spellings of one set or pair.
  std::function<std::optional<std::string>(std::string_view name)> meaning;
};

struct DraftState {
  std::string name;
  Place place;
  bool accepts = false;
};

struct DraftTransition {
  State from;
  Token label;
  State to;
};

struct AutomatonDraft {
  Place place;
  /// No two have the same name.
  std::vector<DraftState> states;
  std::vector<State> starts;
  std::vector<DraftTransition> transitions;
  std::optional<Strings> alphabet;
  /// JFLAP has only characters for symbols, and takes any longer label as a word.
  bool from_jflap = false;
  /// Set if it is given by rules over ranges. They mean nothing without an alphabet, so there are
  /// then no states yet, and the transitions only show the labels.
  std::optional<Node> rules;
};

struct RegexDraft {
  Token text;
  /// Set if the file's format has a notation of its own.
  std::optional<Notation> notation;
  std::optional<Strings> alphabet;
};

/// Something that JFLAP saves and we do not grade.
struct OtherMachine {
  Place place;
  std::string kind;  ///< "a pushdown automaton"
};

/// YAML stays a tree, because what it means depends on the problem that it answers.
using Content = std::variant<Node, AutomatonDraft, RegexDraft, OtherMachine>;

}  // namespace nerode::grader
