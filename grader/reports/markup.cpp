#include "reports/markup.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <nerode/engine/simulate.hpp>

#include "formats/labels.hpp"
#include "text/assets.hpp"
#include "text/terminal.hpp"

namespace nerode::grader {
namespace {

constexpr std::size_t most_table_rows = 200;

std::string short_name(const NamedNfa& machine, State q) { return shortened(machine.names[q], 60); }

View table_view(const NamedNfa& machine) {
  const Nfa& nfa = machine.nfa;
  const std::vector<Symbol> symbols = symbols_to_list(nfa);
  const auto row_view = [&](State q) {
    const auto cell_view = [&](Symbol a) {
      const Strings targets =
          mapped(nfa.moves(q, a), [&](Move m) { return short_name(machine, m.to); });
      return text_view(targets.empty() ? "–" : shortened(join(targets, ", "), 200));
    };
    return view_of({{"number", std::to_string(q)},
                    {"state", text_view(short_name(machine, q))},
                    {"cells", list_view(symbols, cell_view)},
                    {"is_start", std::ranges::binary_search(nfa.starts(), q)},
                    {"accepts", nfa.is_accepting(q)}});
  };
  return view_of(
      {{"symbols", list_view(labels_of(symbols, nfa.alphabet()), text_view)},
       {"rows", list_view(IdRange<State>(std::min(nfa.size(), most_table_rows)), row_view)},
       {"is_cut", nfa.size() > most_table_rows}});
}

const char* why_not_drawn(const Picture& picture) {
  if (picture.outcome == Picture::Outcome::not_installed)
    return "For a picture here, install Graphviz (apt install graphviz) and grade again.";
  return picture.outcome == Picture::Outcome::stopped
             ? "Graphviz took too long in this run, so there is no picture here."
             : "Graphviz could not draw this automaton.";
}

std::string say_step(const NamedNfa& machine, const Word& word, const RunStep& step, bool is_last) {
  const Strings names = mapped(step.states, [&](State q) { return short_name(machine, q); });
  if (names.empty())
    return fmt::format(
        "No transition on {}: rejected.",
        step.read == 0 ? "anything" : machine.nfa.alphabet().name(word[step.read - 1]));
  const std::string where = listed(names, "or");
  if (!is_last) return fmt::format("{} {}.", step.read == 0 ? "Starts in" : "Now in", where);

  return fmt::format("Ends in {}: {}.", where,
                     any_accepting(machine.nfa, step.states) ? "accepted" : "rejected");
}

View stepper_view(const NamedNfa& machine, const Word& word, const std::vector<RunStep>& steps) {
  const auto step_view = [&](const RunStep& step) {
    Strings classes;
    for (const State q : step.states)
      classes.push_back(fmt::format("s{}", std::size_t{q}));
    for (const auto& [from, to] : step.arrows)
      classes.push_back(fmt::format("e{}_{}", std::size_t{from}, std::size_t{to}));
    return view_of({{"read", std::to_string(step.read)},
                    {"classes", join(classes, " ")},
                    {"says", text_view(say_step(machine, word, step, &step == &steps.back()))}});
  };
  return view_of({{"letters", list_view(labels_of(word, machine.nfa.alphabet()), text_view)},
                  {"steps", list_view(steps, step_view)}});
}

/// In a class, many students have the same machine, or the same repaired one.
std::vector<Picture> draw_each_once(const Strings& graphs, const Draw& draw) {
  Strings distinct;
  std::map<std::string_view, std::size_t> numbers;
  for (const std::string& graph : graphs)
    if (numbers.emplace(graph, distinct.size()).second) distinct.push_back(graph);
  const std::vector<Picture> pictures = draw(distinct);
  return mapped(graphs, [&](const std::string& graph) { return pictures.at(numbers.at(graph)); });
}

kainjow::mustache::list& items_in(View& list) {
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): the list itself is not const.
  return const_cast<kainjow::mustache::list&>(list.list_value());
}

}  // namespace

View view_of(std::initializer_list<ViewField> fields) {
  View view;
  for (const ViewField& field : fields)
    view[field.name] = std::move(field.value);
  return view;
}

View list_with_room(std::size_t items) {
  View list = empty_list();
  items_in(list).reserve(items);
  return list;
}

void add_to(View& list, View item) { items_in(list).push_back(std::move(item)); }

View empty_list() { return {View::type::list}; }

View text_view(std::string_view text) { return printable_lines(text); }

View sentence_view(std::string_view sentence) {
  const bool is_paired = std::ranges::count(sentence, '`') % 2 == 0;
  const Strings parts = is_paired ? split(sentence, '`') : Strings{std::string(sentence)};
  View pieces = list_with_room(parts.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    // A browser would break a line at the hyphens of `-a->`, so the arrow is drawn whole.
    const bool is_code = i % 2 == 1;
    const std::string text = is_code || !contains(parts[i], "-> ")
                                 ? parts[i]
                                 : replaced(replaced(parts[i], "-> ", "→ "), " -", " ─");
    add_to(pieces, view_of({{"text", text_view(text)}, {"is_code", is_code}}));
  }
  return view_of({{"pieces", std::move(pieces)}});
}

std::string verdict_sign(Verdict verdict) {
  return std::array{"✓", "✗", "!", "⊘", "–", "✎"}.at(static_cast<std::size_t>(verdict));
}

View diagnostic_view(const Diagnostic& diagnostic) {
  const std::string after = replaced(diagnostic.after, "\t", "    ");
  const std::string_view at = first_character(after);
  return view_of({{"severity", std::string(name_of(diagnostic.severity))},
                  {"location", text_view(diagnostic.location())},
                  {"message", sentence_view(diagnostic.sentence())},
                  {"has_line", diagnostic.line > 0},
                  {"line", std::to_string(diagnostic.line)},
                  {"before", text_view(replaced(diagnostic.before, "\t", "    "))},
                  {"at", text_view(at.empty() ? " " : at)},
                  {"after", text_view(after.substr(at.size()))}});
}

std::string render_page(const std::string& name, View view) {
  // The partials are put in as text once. Mustache would parse one again each time that it is used.
  thread_local std::map<std::string, kainjow::mustache::mustache> templates;
  if (!templates.contains(name)) {
    std::string text = asset("pages/" + name + ".html");
    for (const std::string partial : {"head", "figure", "diagnostic", "sentence"})
      text = replaced(text, "{{> " + partial + "}}", trimmed(asset("pages/_" + partial + ".html")));
    templates.emplace(name, text);
  }
  view.set("style", asset("pages/style.css"));
  view.set("script", asset("pages/" + name + ".js"));
  kainjow::mustache::mustache& page = templates.at(name);
  std::string html = page.render(view);
  if (!page.is_valid())
    throw std::logic_error("the page's template is broken: " + page.error_message());
  return html;
}

std::vector<View> figure_views(const std::vector<const Exhibit*>& exhibits, const Draw& draw) {
  std::vector<View> views;
  views.reserve(exhibits.size());
  std::vector<std::size_t> drawn;
  Strings graphs;
  for (const Exhibit* exhibit : exhibits) {
    const bool is_small = is_worth_drawing(exhibit->machine.nfa);
    const auto steps = exhibit->word ? steps_through(exhibit->machine.nfa, *exhibit->word)
                                     : std::vector<RunStep>();
    if (is_small) {
      drawn.push_back(views.size());
      graphs.push_back(to_dot(exhibit->machine, steps));
    }
    views.push_back(
        view_of({{"caption", text_view(exhibit->caption)},
                 {"is_too_large", !is_small},
                 {"stepper", steps.empty()
                                 ? View(false)
                                 : stepper_view(exhibit->machine, exhibit->word.value(), steps)}}));
  }
  std::vector<Picture> pictures(views.size());
  std::vector<Picture> svgs = draw_each_once(graphs, draw);
  for (std::size_t i = 0; i < drawn.size(); ++i)
    pictures[drawn[i]] = std::move(svgs[i]);
  for (std::size_t i = 0; i < views.size(); ++i) {
    const bool is_drawn = !pictures[i].svg.empty();
    views[i]["svg"] = is_drawn ? View(pictures[i].svg) : View(false);
    views[i]["why_not_drawn"] = why_not_drawn(pictures[i]);
    views[i]["table"] = table_view(exhibits[i]->machine);
  }
  return views;
}

}  // namespace nerode::grader
