#include <pugixml.hpp>
#include <sstream>

#include "drawing/diagram.hpp"

namespace nerode::grader {
namespace {

/// JFLAP allows one start, so several are reached by ε-moves from a new one.
NamedNfa with_one_start(NamedNfa machine) {
  if (machine.nfa.starts().size() == 1) return machine;
  NfaBuilder parts = NfaBuilder::from(machine.nfa);
  const State start = parts.add_state();
  for (const State q : std::exchange(parts.starts, {start}))
    parts.add(start, epsilon, q);
  machine.names.push_back(fresh_name("start", machine.names));
  return {parts.build(machine.nfa.alphabet()), std::move(machine.names)};
}

}  // namespace

std::string to_jff(const NamedNfa& machine) {
  const auto [nfa, names] = with_one_start(machine);
  const std::vector<GridPoint> layout = grid_layout(nfa);
  pugi::xml_document document;
  pugi::xml_node declaration = document.append_child(pugi::node_declaration);
  declaration.append_attribute("version") = "1.0";
  declaration.append_attribute("encoding") = "UTF-8";
  pugi::xml_node root = document.append_child("structure");
  root.append_child("type").text() = "fa";
  pugi::xml_node automaton = root.append_child("automaton");
  for (const State q : nfa.states()) {
    pugi::xml_node state = automaton.append_child("state");
    state.append_attribute("id") = std::uint32_t{q};
    state.append_attribute("name") = printable(names[q]).c_str();
    // JFLAP draws arrows straight, so the columns are staggered to keep them off other states.
    state.append_child("x").text() = fmt::format("{}.0", 80 + (150 * layout[q].column)).c_str();
    state.append_child("y").text() =
        fmt::format("{}.0", 90 + (130 * layout[q].row) + (50 * (layout[q].column % 2))).c_str();
    if (q == nfa.starts().front()) state.append_child("initial");
    if (nfa.is_accepting(q)) state.append_child("final");
  }
  for (const auto& [from, a, to] : nfa.transitions()) {
    pugi::xml_node transition = automaton.append_child("transition");
    transition.append_child("from").text() = std::uint32_t{from};
    transition.append_child("to").text() = std::uint32_t{to};
    pugi::xml_node read = transition.append_child("read");
    if (a != epsilon) read.text() = printable(nfa.alphabet().name(a)).c_str();
  }
  std::ostringstream text;
  document.save(text);
  return text.str();
}

}  // namespace nerode::grader
