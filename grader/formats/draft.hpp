// What a file says, whatever its format, before an alphabet gives its labels a meaning.
#pragma once

#include <functional>
#include <map>
#include <nerode/engine/regex_syntax.hpp>
#include <variant>

#include "text/yaml/node.hpp"

namespace nerode::grader {

/// Names that stand for numbers, such as the k of a family of automata.
using Parameters = std::map<std::string, std::int32_t>;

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

/// What a label's text stands for. In each style, no text at all is ε.
enum class LabelStyle : std::uint8_t {
  /// As people write one: a symbol, ε, a list, a range or a word.
  typed,
  /// The same, but JFLAP has only characters for symbols, and takes any longer label as a word.
  jflap,
  /// One symbol, whatever it looks like.
  symbol,
  /// One word.
  word,
  /// Symbols with a line end after each: those of them that the alphabet has; or all the others.
  any_of,
  all_but,
};

struct DraftTransition {
  State from;
  Token label;
  State to;
  LabelStyle style = LabelStyle::typed;
};

struct Production {
  Token left;
  Token right;
};

struct Grammar {
  Token start;
  std::vector<Production> productions;
};

struct AutomatonDraft {
  Place place;
  /// No two have the same name.
  std::vector<DraftState> states;
  std::vector<State> starts;
  std::vector<DraftTransition> transitions;
  std::optional<Strings> alphabet;

  /// One is set if it is given by rules over ranges, or by a grammar. These mean nothing without an
  /// alphabet, so there are then no states yet, and the transitions only show the labels.
  std::optional<Node> rules;
  std::optional<Grammar> grammar;
};

struct RegexDraft {
  Token text;
  /// Set if the file's format has a notation of its own.
  std::optional<Notation> notation;
  std::optional<Strings> alphabet;
  /// Nothing says that it is a regex, but that it is nothing else.
  bool is_bare = false;
};

/// A Mealy or a Moore machine. The labels of its automaton say only what is read.
struct OutputDraft {
  AutomatonDraft automaton;
  bool is_moore = false;
  /// One for each state of a Moore machine, or for each transition of a Mealy machine.
  std::vector<Token> outputs;
};

/// Something that a known format holds, and that is no finite automaton.
struct OtherMachine {
  Place place;
  std::string kind;  ///< "a pushdown automaton"
  /// Set if it has output. Throws InputError.
  std::function<OutputDraft(Notes&)> read_with_output;
};

/// YAML stays a tree, because what it means depends on the problem that it answers.
using Content = std::variant<Node, AutomatonDraft, RegexDraft, OtherMachine>;

/// For a reader that finds one on its way.
[[noreturn]] inline void fail_as(const OtherMachine& other) {
  fail(other.place, fmt::format("this is {}, not a finite automaton or a regex", other.kind),
       "give a DFA, an NFA, a regex or a regular grammar");
}

}  // namespace nerode::grader
