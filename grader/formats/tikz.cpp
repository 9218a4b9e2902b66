// For TikZ's `automata` library.
#include <map>

#include "formats/diagram.hpp"
#include "formats/labels.hpp"
#include "formats/list.hpp"

namespace nerode::grader {
namespace {

std::string tex_text(std::string_view text) {
  static const std::map<std::string, std::string> spelt_out{
      {"\\", "\\textbackslash{}"}, {"^", "\\textasciicircum{}"}, {"~", "\\textasciitilde{}"},
      {"<", "\\textless{}"},       {">", "\\textgreater{}"},     {"|", "\\textbar{}"},
      {"ε", "$\\varepsilon$"},     {"∅", "$\\emptyset$"},        {"·", "$\\cdot$"}};
  std::string escaped;
  for (const std::string& character : characters(printable(text)))
    if (const auto found = spelt_out.find(character); found != spelt_out.end())
      escaped += found->second;
    else
      escaped += (is_one_of(character[0], "{}$&#_%") ? "\\" : "") + character;
  return escaped;
}

std::string to_tikz(const NamedNfa& machine, Notes& /*notes*/) {
  const Nfa& nfa = machine.nfa;
  const std::vector<GridPoint> layout = grid_layout(nfa);
  std::string text =
      "% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n"
      "\\begin{tikzpicture}[->, >=stealth, auto, semithick, initial text={}, x=2.8cm, y=-2.4cm]\n";
  for (const State q : nfa.states()) {
    text += fmt::format("  \\node[state{}{}] (s{}) at ({}, {}) {{{}}};\n",
                        std::ranges::binary_search(nfa.starts(), q) ? ", initial" : "",
                        nfa.is_accepting(q) ? ", accepting" : "", std::size_t{q}, layout[q].column,
                        layout[q].row, tex_text(machine.names[q]));
  }
  for (const auto& [from, to, symbols] : arrows_of(nfa)) {
    const Strings labels = mapped(labels_of(symbols, nfa.alphabet()), tex_text);
    // Bending keeps an arrow off its opposite, and off the states that lie between its ends.
    const char* route =
        layout[to].column == layout[from].column + 1 ? "bend left=12" : "bend left=35";
    text += fmt::format("  \\path (s{}) edge[{}] node {{{}}} (s{});\n", std::size_t{from},
                        from == to ? "loop above" : route, join(labels, ", "), std::size_t{to});
  }
  return text + "\\end{tikzpicture}\n";
}

}  // namespace

Format tikz_format() { return {.name = "tikz", .write = to_tikz, .comment = "%"}; }

}  // namespace nerode::grader
