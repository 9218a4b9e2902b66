#include "problems/drills/given.hpp"

#include <nerode/engine/boolean.hpp>
#include <nerode/properties/yaml.hpp>

#include "formats/yaml/state_names.hpp"

namespace nerode::grader {

Key given_key() {
  const std::string file = schema::object({Key{"file", schema::text}.needed()});
  return Key{"given", schema::any_of({schema::automaton, file})}.needed();
}

WrittenAutomaton read_given_automaton(const Node& node, const Scope& scope) {
  auto automaton = read_if_automaton(node, scope);
  if (!automaton || automaton->places.size() != automaton->machine.names.size()) {
    fail(node.place, "`given` must be an automaton whose transitions each read one symbol or ε",
         "write it out, or name its file as `{file: m.yaml}`");
  }
  return std::move(*automaton);
}

NamedNfa read_given_dfa(const Node& node, const Scope& scope) {
  WrittenAutomaton given = read_given_automaton(node, scope);
  if (!given.dfa) {
    Diagnostic error = given.why_not_dfa.value();
    error.severity = Severity::error;
    throw InputError(error);
  }
  if (!given.dfa->is_complete())
    given.machine.names.push_back(fresh_name("dead", given.machine.names));
  return {to_nfa(complete(*given.dfa)), given.machine.names};
}

WrittenAutomaton read_automaton_answer(const Content& answer, const Alphabet& alphabet,
                                       const Naming& naming, Notes& notes) {
  const auto draft = read_draft(answer, "a DFA", notes, naming);
  if (const auto* regex = std::get_if<RegexDraft>(&draft)) {
    fail(regex->text.place, "this is text, and the problem asks for a DFA",
         "write `start`, `accept` and `transitions`, each on a line of its own");
  }
  return read_automaton(std::get<AutomatonDraft>(draft), alphabet, true, notes);
}

}  // namespace nerode::grader
