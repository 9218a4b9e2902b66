
#include "formats/diagram.hpp"
#include "formats/labels.hpp"
#include "formats/list.hpp"

namespace nerode::grader {
namespace {

/// Graphviz gives a meaning to backslashes and to HTML's entities, even between quotes.
std::string dot_text(std::string_view text) {
  return '"' +
         replaced(replaced(replaced(printable(text), "\\", "\\\\"), "\"", "\\\""), "&", "&amp;") +
         '"';
}

std::string arrow_label(const Arrow& arrow, const Alphabet& alphabet) {
  return join(labels_of(arrow.symbols, alphabet), arrow.symbols.size() > 6 ? "," : ", ");
}

}  // namespace

std::string to_dot(const NamedNfa& machine, const std::vector<RunStep>& lit) {
  std::set<State> lit_states;
  std::set<std::pair<State, State>> lit_arrows;
  for (const RunStep& step : lit) {
    lit_states.insert(step.states.begin(), step.states.end());
    lit_arrows.insert(step.arrows.begin(), step.arrows.end());
  }
  const Nfa& nfa = machine.nfa;
  std::string text =
      "digraph automaton {\n  rankdir=LR; bgcolor=transparent; nodesep=0.3; ranksep=0.35;\n"
      "  node [fontname=\"Helvetica\", fontsize=13, margin=\"0.05,0.03\", width=0.55, "
      "height=0.55];\n"
      "  edge [fontname=\"Helvetica\", fontsize=13, arrowsize=0.8];\n";
  for (const State q : nfa.states()) {
    // A long name in a circle would dwarf the rest.
    const char* circle = nfa.is_accepting(q) ? "shape=doublecircle" : "shape=circle";
    const char* oval = nfa.is_accepting(q) ? "shape=ellipse, peripheries=2" : "shape=ellipse";
    text += fmt::format("  s{0} [label={1}, {2}, class=\"s{0}{3}\"];\n", std::size_t{q},
                        dot_text(shortened(machine.names[q], 200)),
                        character_count(machine.names[q]) <= 5 ? circle : oval,
                        lit_states.contains(q) ? " lit" : "");
  }
  for (const State q : nfa.starts()) {
    text += fmt::format(
        "  start{0} [label=\"\", shape=none, width=0, height=0];\n  start{0} -> s{0};\n",
        std::size_t{q});
  }
  for (const Arrow& arrow : arrows_of(nfa)) {
    text += fmt::format("  s{0} -> s{1} [label={2}, class=\"e{0}_{1}{3}\"];\n",
                        std::size_t{arrow.from}, std::size_t{arrow.to},
                        dot_text(shortened(arrow_label(arrow, nfa.alphabet()), 500)),
                        lit_arrows.contains({arrow.from, arrow.to}) ? " lit" : "");
  }
  return text + "}\n";
}

Format dot_format() {
  return {.name = "dot",
          .write = [](const NamedNfa& machine, Notes&) { return to_dot(machine); },
          .comment = "//"};
}

}  // namespace nerode::grader
