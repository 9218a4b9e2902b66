// An automaton in YAML or JSON, under any of the spellings that people use for its five parts.
#include <algorithm>
#include <array>

#include "formats/formats.hpp"
#include "formats/yaml/loose_rows.hpp"
#include "formats/yaml/transitions.hpp"
#include "text/yaml/fields.hpp"

namespace nerode::grader {
namespace {

class Parts {
 public:
  Parts(const Node& map, Notes& notes) : map_(map) {
    for (const auto& [key, value] : map.entries())
      if (const auto part = part_named(key.text))
        set(*part, key, value);
      else if (key.text != "S")
        unknown_.push_back(&key);
    for (const auto& [key, value] : map.entries())
      if (key.text == "S") set(meaning_of_capital_s(key), key, value);
    for (const Node* key : unknown_) {
      const auto meant = notes.is_full() ? std::nullopt : likely_meant(*key);
      if (meant)
        notes.warn(key->place, fmt::format("the key {} is ignored", code(key->text)),
                   "did you mean " + code(*meant) + "?");
    }
  }

  const Node* find(Part part) const { return values_.at(static_cast<std::size_t>(part)); }
  const std::vector<const Node*>& unknown_keys() const { return unknown_; }

  const Node& require(Part part, const char* name, const char* example) const {
    if (const Node* value = find(part)) return *value;
    for (const Node* key : unknown_) {
      if (const auto meant = likely_meant(*key); meant && part_named(*meant) == part) {
        fail(key->place,
             fmt::format("the automaton has no `{}`, and {} is not a key", name, code(key->text)),
             "did you mean " + code(*meant) + "?");
      }
    }
    fail(map_.place, fmt::format("the automaton has no `{}`", name),
         fmt::format("add {}", example));
  }

 private:
  static std::optional<std::string> likely_meant(const Node& key) {
    static const Strings usual{
        "states",           "alphabet", "start",         "accept",        "transitions",
        "start_state",      "initial",  "initial_state", "accept_states", "accepting",
        "accepting_states", "final",    "final_states",  "delta"};
    return nearest(key.text, usual);
  }

  void set(Part part, const Node& key, const Node& value) {
    const auto index = static_cast<std::size_t>(part);
    if (const Node* earlier = keys_.at(index)) {
      fail(key.place,
           fmt::format("{} on line {} says again what {} on line {} says", code(key.text),
                       key.place.line(), code(earlier->text), earlier->place.line()),
           "put them together under one key");
    }
    keys_.at(index) = &key;
    values_.at(index) = &value;
  }

  Part meaning_of_capital_s(const Node& key) const {
    if ((find(Part::states) == nullptr) == (find(Part::start) == nullptr))
      fail(key.place, "`S` could be the states or the start", "call it `states` or `start`");
    return find(Part::states) == nullptr ? Part::states : Part::start;
  }

  const Node& map_;
  std::array<const Node*, 5> keys_{};
  std::array<const Node*, 5> values_{};
  std::vector<const Node*> unknown_;
};

void declare_states(const Node& list, StateNames& states) {
  if (list.is_scalar()) {
    for (const std::string& name :
         members_of(list.text, '{').value_or(split_outside_brackets(list.text, ','))) {
      states.declare({name, list.place});
    }
  }
  for (std::size_t i = 0; i < list.items.size(); i += list.is_map() ? 2 : 1)
    states.declare(list.items[i].token("a state's name"));
  if (!list.is_empty()) states.close();
}

/// A row that lost its indentation would otherwise be ignored as an unknown key.
void refuse_stray_rows(const Parts& parts, const Node& map, const StateNames& states) {
  for (const auto& [key, value] : map.entries()) {
    const bool is_unknown = !part_named(key.text) && key.text != "S";
    if (is_unknown && value.is_map() && states.knows(key.text) &&
        parts.find(Part::transitions) != nullptr) {
      fail(key.place, fmt::format("the row for {} is outside `transitions`", code(key.text)),
           "indent it like the other rows");
    }
  }
}

/// Without `states`, a misspelt name is a new state. That is legal, so it gets only a warning.
void warn_of_strangers(const AutomatonDraft& draft, std::size_t with_rows, Notes& notes) {
  if (draft.transitions.empty()) return;
  std::vector<bool> entered(draft.states.size());
  std::vector<bool> left(draft.states.size());
  for (const DraftTransition& transition : draft.transitions)
    entered[transition.to] = left[transition.from] = true;
  Strings names;
  for (std::size_t q = 0; q < std::min<std::size_t>(draft.states.size(), 100); ++q)
    if (left[q]) names.push_back(draft.states[q].name);
  for (std::size_t q = 0; q < draft.states.size() && !notes.is_full(); ++q) {
    const DraftState& state = draft.states[q];
    const auto twin = left[q] ? names.end() : std::ranges::find(names, folded(state.name), folded);
    if (q >= with_rows) {
      notes.warn(state.place, code(state.name) + " is in no transition",
                 did_you_mean(state.name, names, "check its spelling"));
    } else if (twin != names.end()) {
      notes.warn(state.place,
                 code(state.name) + " was read as a state of its own, with no transitions",
                 "did you mean " + code(*twin) + "?");
    }
  }
}

/// The rules are kept as they are. Their labels are picked out for whoever must guess the alphabet.
AutomatonDraft draft_of_rules(const Node& node, const Node& variables) {
  AutomatonDraft draft{.place = node.place, .rules = node};
  if (const Node* alphabet = node.find("alphabet")) draft.alphabet = read_symbols(*alphabet);
  for (const Node* rule : items_of(node.find("transitions"))) {
    const std::size_t head = rule->text.find("->");
    const std::size_t tail = rule->text.rfind(" -", head);
    if (head == std::string::npos || tail == std::string::npos || tail + 2 >= head) continue;
    const std::string label = rule->text.substr(tail + 2, head - tail - 2);
    if (!mentions(variables, label) || is_digit(label[0]))
      draft.transitions.push_back({State{0}, {label, rule->place}, State{0}});
  }
  return draft;
}

}  // namespace

AutomatonDraft read_yaml_automaton(const Node& node, Notes& notes, const Naming& naming) {
  if (const Node* variables = node.find("for"); variables != nullptr && variables->is_map())
    return draft_of_rules(node, *variables);
  if (const auto gathered = with_rows_gathered(node, notes))
    return read_yaml_automaton(*gathered, notes, naming);
  const Parts parts(node, notes);
  AutomatonDraft draft{node.place};
  if (const Node* alphabet = parts.find(Part::alphabet);
      alphabet != nullptr && !alphabet->is_empty()) {
    draft.alphabet = read_symbols(*alphabet);
  }
  StateNames states(naming, notes);
  const Node* listed_states = parts.find(Part::states);
  if (listed_states != nullptr) declare_states(*listed_states, states);
  const bool rows_are_under_states = parts.find(Part::transitions) == nullptr &&
                                     listed_states != nullptr && listed_states->is_map() &&
                                     !is_blank(*listed_states) && !listed_states->is_set();
  const Node& start = parts.require(Part::start, "start", "`start: q0`");
  const Node& accept =
      parts.require(Part::accept, "accept", "`accept: [q1]`, or `accept: []` if no state accepts");
  const Node& table = rows_are_under_states
                          ? *listed_states
                          : parts.require(Part::transitions, "transitions",
                                          "`transitions:` with a row such as `q0: {0: q1, 1: q0}`");
  if (mentions(accept, "none") && mentions(table, "none")) states.keep_none();
  draft.transitions = read_transitions(table, states, draft.alphabet, notes);
  const std::size_t in_transitions = states.size();
  draft.starts = states.several(start);
  if (draft.starts.empty())
    fail(start.place, "the automaton has no start state", "name one, as in `start: q0`");
  const std::vector<State> accepting = states.accepting(accept);
  if (accept.is_empty())
    notes.warn(accept.place, "`accept` is empty, so no word is accepted",
               "write `accept: []` if that is meant");
  refuse_stray_rows(parts, node, states);
  const bool is_closed = states.is_closed();
  draft.states = states.release();
  for (const State q : accepting)
    draft.states[q].accepts = true;
  if (!is_closed) warn_of_strangers(draft, in_transitions, notes);
  return draft;
}

}  // namespace nerode::grader
