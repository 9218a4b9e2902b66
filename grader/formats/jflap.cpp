// JFLAP's XML, versions 4 to 8. It is written as version 7.
// pugixml expands no entities but the five of XML itself and fetches
// nothing, so a file cannot reach another.
#include <algorithm>
#include <map>
#include <pugixml.hpp>
#include <set>
#include <sstream>

#include "formats/diagram.hpp"
#include "formats/list.hpp"
#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace nerode::grader {
namespace {

class JflapReader {
 public:
  JflapReader(SourcePointer source, Notes& notes) : source_(std::move(source)), notes_(notes) {}

  Content read() {
    parse();
    const pugi::xml_node root = document_.document_element();
    if (std::string_view(root.name()) != "structure") {
      throw NotText(diagnose(
          Severity::error, place_of(root),
          fmt::format("this is {}, not a JFLAP file",
                      lower_case(root.name()) == "html" ? "a web page" : "XML of another kind"),
          "hand in the file that JFLAP saved, or YAML"));
    }
    return root.attribute("type") ? read_version_8(root) : read_version_7(root);
  }

 private:
  struct LimitWalker : pugi::xml_tree_walker {
    pugi::xml_node too_deep;
    bool for_each(pugi::xml_node& node) override {
      if (static_cast<std::size_t>(depth()) > limits::nesting) too_deep = node;
      return !too_deep;
    }
  };

  Place place_of(pugi::xml_node node) const {
    const std::ptrdiff_t offset = node.offset_debug() - (node.type() == pugi::node_element ? 1 : 0);
    return {source_, static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0))};
  }

  /// The element's text; or the empty text, at `parent`, if there is no such element.
  Token text_of(pugi::xml_node parent, const char* name) const {
    const pugi::xml_node element = parent.child(name);
    std::string text;
    for (const pugi::xml_node piece : element.children())
      text += piece.value();
    const pugi::xml_node at = element.first_child() ? element.first_child() : element;
    return {normalized(trimmed(text)), place_of(at ? at : parent)};
  }

  void parse() {
    const std::string& text = source_->text();
    if (const auto entity = text.find("<!ENTITY"); entity != std::string::npos) {
      fail({source_, entity},
           "this file declares an XML entity, which JFLAP never does and which is not read",
           "save the file again from JFLAP");
    }
    if (static_cast<std::size_t>(std::ranges::count(text, '<')) > 2 * limits::nodes)
      fail({source_, 0}, "the file is past the limit of 1,000,000 XML nodes", "make it smaller");
    const auto result =
        document_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    LimitWalker walker;
    document_.traverse(walker);
    if (walker.too_deep) {
      fail(place_of(walker.too_deep), "the XML is past the nesting limit of 100",
           "save the file again from JFLAP");
    }
    // A web page is seldom well formed, and is refused for what it is.
    if (!result && (!document_.document_element() || document_.child("structure"))) {
      fail({source_, static_cast<std::size_t>(result.offset)},
           fmt::format("the XML is damaged or cut short ({})", lower_case(result.description())),
           "save the file again from JFLAP");
    }
  }

  OtherMachine other_machine(const std::string& type, const Place& place) const {
    static const std::map<std::string, std::string> kinds{
        {"pda", "a pushdown automaton"},  {"turing", "a Turing machine"},
        {"turingbb", "a Turing machine"}, {"multi_tm", "a Turing machine"},
        {"block_tm", "a Turing machine"}, {"grammar", "a grammar"},
        {"mealy", "a Mealy machine"},     {"moore", "a Moore machine"},
        {"lsystem", "an L-system"}};
    const auto kind = kinds.find(type);
    return {place, kind != kinds.end() ? kind->second : "a JFLAP file of the type " + code(type)};
  }

  static RegexDraft regex_from(Token expression) {
    expression.text = replaced(expression.text, "!", "ε");
    return {std::move(expression), Notation::textbook};
  }

  Content read_version_7(pugi::xml_node root) {
    const Token type = text_of(root, "type");
    if (type.text == "re") return regex_from(text_of(root, "expression"));
    if (type.text.empty())
      fail(type.place, "this JFLAP file does not say what it holds", "save it again from JFLAP");
    if (type.text != "fa") return other_machine(type.text, type.place);
    // Version 4 has no <automaton> round the states.
    const pugi::xml_node body = root.child("automaton") ? root.child("automaton") : root;
    for (const pugi::xml_node state : body.children("state")) {
      const State q = add_state(std::string(trimmed(state.attribute("id").value())),
                                normalized(trimmed(state.attribute("name").value())), state);
      draft_.states[q].accepts = !state.child("final").empty();
      if (state.child("initial")) draft_.starts.push_back(q);
    }
    for (const pugi::xml_node edge : body.children("transition")) {
      draft_.transitions.push_back({state_with(text_of(edge, "from")), text_of(edge, "read"),
                                    state_with(text_of(edge, "to"))});
    }
    return finish(body);
  }

  Content read_version_8(pugi::xml_node root) {
    pugi::xml_node body = root;
    const auto type = [&] { return std::string(body.attribute("type").value()); };
    while ((type() == "editor_panel" || type().ends_with("_graph")) && body.child("structure"))
      body = body.child("structure");
    const auto part = [&](const char* name) {
      return body.find_child_by_attribute("structure", "type", name);
    };
    if (type() == "regex") {
      const pugi::xml_node holder = body.find_node([](pugi::xml_node node) {
        const std::string_view name =
            node.attribute("type") ? node.attribute("type").value() : node.name();
        return name == "exp" || name == "expression";
      });
      const pugi::xml_node text =
          holder.find_node([](pugi::xml_node node) { return node.type() == pugi::node_pcdata; });
      return regex_from({normalized(trimmed(text.value())), place_of(text ? text : body)});
    }
    if (type() != "fsa") return other_machine(type(), place_of(body));
    for (const pugi::xml_node state : part("state_set").children("state"))
      add_state(text_of(state, "id").text, text_of(state, "name").text, state);
    for (const pugi::xml_node state : part("final_states").children("state"))
      draft_.states[state_with(text_of(state, "id"))].accepts = true;
    for (const pugi::xml_node state : part("start_state").children("state"))
      if (state.child("id")) draft_.starts.push_back(state_with(text_of(state, "id")));
    for (const pugi::xml_node edge : part("transition_set").children("fsa_trans")) {
      draft_.transitions.push_back({state_with(text_of(edge.child("from"), "id")),
                                    text_of(edge, "input"),
                                    state_with(text_of(edge.child("to"), "id"))});
    }
    return finish(body);
  }

  /// The id is the identity. A name is only for show, and may be missing or repeated.
  State add_state(const std::string& id, std::string name, pugi::xml_node element) {
    const State q = to_state(draft_.states.size());
    if (!ids_.emplace(id, q).second) {
      fail(place_of(element), fmt::format("two states have the id {}", code(id)),
           "save the file again from JFLAP");
    }
    name = name.empty() ? "q" + id : name;
    if (names_.contains(name)) {
      notes_.note(
          place_of(element),
          fmt::format("two states are called {}, so they are told apart by their ids", code(name)));
    }
    while (!names_.insert(name).second)
      name += "#" + id;
    draft_.states.push_back({name, place_of(element)});
    return q;
  }

  State state_with(const Token& id) const {
    const auto found = ids_.find(id.text);
    if (found == ids_.end()) {
      fail(id.place, fmt::format("no state has the id {}", code(id.text)),
           "save the file again from JFLAP");
    }
    return found->second;
  }

  AutomatonDraft finish(pugi::xml_node body) {
    draft_.place = place_of(body);
    draft_.from_jflap = true;
    if (draft_.starts.empty()) {
      fail(draft_.place, "the automaton has no start state",
           "in JFLAP, right-click a state and choose \"Initial\"");
    }
    return std::move(draft_);
  }

  SourcePointer source_;
  Notes& notes_;
  pugi::xml_document document_;
  AutomatonDraft draft_;
  std::map<std::string, State> ids_;
  std::set<std::string> names_;
};

bool is_xml(std::string_view text) {
  text = trimmed(text);
  return text.starts_with("<?xml") || text.starts_with("<!") || text.starts_with("<structure") ||
         (text.starts_with('<') && contains(text, "</"));
}

Content read_jflap(const SourcePointer& source, Notes& notes) {
  return JflapReader(source, notes).read();
}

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

std::string to_jff(const NamedNfa& machine, Notes& notes) {
  if (machine.nfa.alphabet().has_long_symbols()) {
    notes.add(diagnose_file(Severity::warning, "",
                            "JFLAP reads a symbol of several characters as a word",
                            "to read the file back here, give `--alphabet`"));
  }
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

}  // namespace

Format jflap_format() { return {"jff", is_xml, read_jflap, to_jff}; }

}  // namespace nerode::grader
