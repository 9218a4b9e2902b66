// An automaton in the form of an answer, so that it can be handed back in. JSON is read as YAML.
#include <nlohmann/json.hpp>

#include "formats/formats.hpp"

namespace nerode::grader {
namespace {

Json row_json(const NamedNfa& machine, State q) {
  const Alphabet& alphabet = machine.nfa.alphabet();
  Json row = object_with_room(machine.nfa.moves(q).size());
  for (auto rest = machine.nfa.moves(q); !rest.empty();) {
    const Symbol a = rest.front().symbol;
    Json targets =
        mapped(machine.nfa.moves(q, a), [&](Move move) { return machine.names[move.to]; });
    rest = rest.subspan(targets.size());
    put(row, a == epsilon ? "" : alphabet.name(a), one_or_list(std::move(targets)));
  }
  return row;
}

}  // namespace

Json automaton_json(const NamedNfa& machine) {
  Json starts = names_of(machine.nfa.starts(), machine.names);
  Json accept = Json::array();
  Json transitions = object_with_room(machine.names.size());
  for (const State q : machine.nfa.states()) {
    if (machine.nfa.is_accepting(q)) accept.push_back(machine.names[q]);
    put(transitions, machine.names[q], row_json(machine, q));
  }
  Json json = object_with_room(5);
  put(json, "alphabet", machine.nfa.alphabet().names());
  put(json, "states", machine.names);
  put(json, "start", one_or_list(std::move(starts)));
  put(json, "accept", std::move(accept));
  put(json, "transitions", std::move(transitions));
  return json;
}

}  // namespace nerode::grader
