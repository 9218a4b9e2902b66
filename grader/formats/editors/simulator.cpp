// What automatonsimulator.com saves. The machine is under its type in lower case, and the outer
// `states` and `transitions` repeat it for drawing.
#include <set>

#include "formats/editors/saved.hpp"
#include "text/yaml/fields.hpp"

namespace nerode::grader {
namespace {

bool is_simulator(const Node& root) {
  const Node* type = root.find("type");
  const Node* machine =
      type != nullptr && is_among(type->text, "DFA NFA PDA") ? root.find(type->text) : nullptr;
  return machine != nullptr && machine->find("startState") != nullptr &&
         (root.find("bulkTests") != nullptr || root.find("transitions") != nullptr);
}

/// The student saw the drawing, so it must be the machine.
void warn_if_drawn_otherwise(const Node& root, const AutomatonDraft& draft, Notes& notes) {
  if (root.find("transitions") == nullptr) return;
  std::set<Strings> moves;
  std::set<Strings> drawn;
  for (const DraftTransition& move : draft.transitions)
    moves.insert({draft.states[move.from].name, move.label.text.empty() ? "ϵ" : move.label.text,
                  draft.states[move.to].name});
  for (const Node& arrow : list_under(root, "transitions"))
    drawn.insert({text_under(arrow, "stateA").text, text_under(arrow, "label").text,
                  text_under(arrow, "stateB").text});
  if (moves != drawn)
    notes.warn(
        part_of(root, "transitions").place,
        "these transitions, which are only for drawing, differ from the machine's and are ignored",
        save_from_the_editor);
}

AutomatonDraft read_simulator(const Node& root, Notes& notes) {
  const Token type = text_under(root, "type");
  if (type.text == "PDA") fail_as({type.place, "a pushdown automaton"});
  const Node& machine = part_of(root, lower_case(type.text));
  expect_keys(machine, "startState acceptStates transitions processor", notes);
  DraftBuilder builder(root.place, save_from_the_editor, notes);
  const auto state = [&](const Node& node) {
    const Token name = node.token("a state's name");
    if (name.text.empty() || contains(name.text, "\""))
      fail(name.place, "this is not the name of a state", save_from_the_editor);
    return builder.state(name.text, name.place);
  };
  builder.draft.starts = {state(part_of(machine, "startState"))};
  const Node& rows = part_of(machine, "transitions");
  if (!rows.is_map())
    fail(rows.place, "the transitions are not given by state", save_from_the_editor);
  for (const auto& [name, row] : rows.entries()) {
    const State from = state(name);
    if (!row.is_map()) fail(row.place, "this row is not given by symbol", save_from_the_editor);
    for (const auto& [symbol, targets] : row.entries())
      for (const Node* target : items_of(targets))
        builder.add(from, {symbol.text, symbol.place}, state(*target), LabelStyle::symbol);
  }
  for (const Node& name : list_under(machine, "acceptStates")) {
    const State q = state(name);
    builder.draft.states[q].accepts = true;
  }
  warn_if_drawn_otherwise(root, builder.draft, notes);
  return builder.finish(save_from_the_editor);
}

}  // namespace

Format simulator_format() {
  return {.name = "simulator", .recognises_tree = is_simulator, .read_tree = read_simulator};
}

}  // namespace nerode::grader
