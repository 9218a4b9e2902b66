// `elimination`: rip the given automaton's states in any order, and list the edges after each rip.
// Each rip is judged from the student's own edges before it, so one slip is charged once.
#include <map>
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/simulate.hpp>
#include <nerode/engine/thompson.hpp>

#include "answer/formats.hpp"
#include "answer/state_names.hpp"
#include "feedback/runs.hpp"
#include "problems/given.hpp"
#include "problems/judgements.hpp"
#include "text/decode.hpp"

namespace nerode::grader {
namespace {

using EdgeLabels = std::map<std::pair<State, State>, Regex>;

struct WrittenRip {
  State state;
  /// An edge that is not listed keeps its label.
  EdgeLabels edges;
};

class EliminationProblem final : public Problem {
 public:
  explicit EliminationProblem(const ProblemSetting& setting)
      : given_(read_given_automaton(setting.fields.require("given"), setting.scope).machine),
        with_ends_(given_),
        notation_(setting.scope.notation),
        part_marks_(gives_part_marks(setting.fields, true)) {
    with_ends_.names.push_back(fresh_name("start", with_ends_.names));
    with_ends_.names.push_back(fresh_name("end", with_ends_.names));
  }

  Judgement judge(const Content& answer, const Grading& grading, Notes& notes) const override {
    const std::vector<WrittenRip> rips = read_rips(yaml_of(answer, "a list of rips"), notes);
    const Budget budget = Budget::of_steps(grading.steps);
    Gnfa own(given_.nfa, budget);
    Gnfa faultless = own;
    Judgement judgement = refuted();
    std::size_t right = 0;
    std::size_t with_work = 0;
    for (const WrittenRip& rip : rips) {
      // A rip with nothing to reroute earns nothing, nor does one that an earlier slip emptied.
      const bool had_work = !faultless.rip(rip.state, budget).empty();
      Gnfa expected = own;
      const bool has_work = !expected.rip(rip.state, budget).empty();
      own = as_written(own, rip);
      const auto fault = first_wrong_edge(expected, own, rip.state, budget);
      with_work += had_work || fault ? 1 : 0;
      right += had_work && has_work && !fault ? 1 : 0;
      if (fault) judgement.findings.push_back(*fault);
    }
    const StateSet left = own.inner_states();
    if (!left.empty())
      judgement.findings.push_back(
          fmt::format("The elimination is not finished: {} must still be ripped.",
                      set_name(left, given_.names)));
    if (judgement.findings.empty())
      return correct_because("Every edge after every rip is proved to have the right language.");
    mark_by_parts(judgement, right, with_work + left.size(), "rips", part_marks_);
    if (grading.for_pages) judgement.mistake = judgement.findings.front();
    return judgement;
  }

  Strings skeleton() const override {
    Strings lines = as_comments("The given automaton:", given_);
    lines.insert(lines.end(),
                 {printable(fmt::format("# The new start is called {} and the new end {}. List "
                                        "each rip with the edges that it changes:",
                                        name_of(start()), name_of(end()))),
                  "#   - rip: q", "#     edges:", "#       p -> r: 'a regex'", "steps:"});
    return lines;
  }

 private:
  State start() const { return to_state(given_.names.size()); }
  State end() const { return to_state(given_.names.size() + 1); }
  const std::string& name_of(State q) const { return with_ends_.names[q]; }

  std::pair<State, State> read_ends(const Node& key, const std::vector<bool>& ripped,
                                    Notes& notes) const {
    const Token text = without_lookalikes(key.token("an edge"), given_.names, notes);
    const Strings names = split_outside_brackets(replaced(text.text, "->", ","), ',');
    if (names.size() != 2)
      fail(key.place, code(text.text) + " does not name an edge", "write it as `p -> q: regex`");
    const State from = given_state(names[0], with_ends_, key.place);
    const State to = given_state(names[1], with_ends_, key.place);
    if (from == end() || to == start())
      fail(key.place, "no edge enters the new start or leaves the new end",
           "check the edge's direction");
    for (const State q : {from, to}) {
      if (q < ripped.size() && ripped[q])
        fail(key.place, code(name_of(q)) + " has been ripped, so no edge touches it",
             "list the edges as they are after the rip");
    }
    return {from, to};
  }

  EdgeLabels read_edges(const Node& edges, const std::vector<bool>& ripped, Notes& notes) const {
    EdgeLabels labels;
    for (const Node* map : edges.is_list() ? items_of(edges) : std::vector{&edges}) {
      if (!map->is_map())
        fail(map->place, "each edge needs its ends and its regex", "write it as `p -> q: regex`");
      for (const auto& [key, value] : map->entries()) {
        const WrittenRegex label =
            read_regex({value.token("a regex")}, given_.nfa.alphabet(), notation_, notes);
        if (label.extended_at)
          fail(*label.extended_at, "intersection, complement and reversal are not allowed here",
               "use only union, concatenation and star");
        if (!labels.emplace(read_ends(key, ripped, notes), label.regex).second)
          fail(key.place, "this edge is listed twice in one step",
               "join the two labels by a union");
      }
    }
    return labels;
  }

  std::vector<WrittenRip> read_rips(const Node& node, Notes& notes) const {
    const Node& steps =
        node.is_list() ? node : Fields(node, "an elimination", {"steps"}).require("steps");
    std::vector<bool> ripped(given_.names.size());
    std::vector<WrittenRip> rips;
    for (const Node* step : items_of(steps)) {
      const Fields fields(*step, "a step", {"rip", "edges"});
      const Token name = fields.require("rip").token("a state");
      const State q = given_state(name.text, given_, name.place);
      if (ripped[q])
        fail(name.place, code(name.text) + " has been ripped already", "rip each state once");
      ripped[q] = true;
      const Node* edges = fields.find("edges");
      rips.push_back({q, edges != nullptr ? read_edges(*edges, ripped, notes) : EdgeLabels()});
    }
    return rips;
  }

  /// Compares the student's edges after the rip with the formula's, as languages.
  std::optional<std::string> first_wrong_edge(const Gnfa& expected, const Gnfa& written,
                                              State ripped, const Budget& budget) const {
    const Alphabet& alphabet = given_.nfa.alphabet();
    std::vector<GnfaEdge> edges = expected.edges();
    std::ranges::move(written.edges(), std::back_inserter(edges));
    for (const GnfaEdge& edge : edges) {
      const Regex label = written.label(edge.from, edge.to);
      if (label == expected.label(edge.from, edge.to)) continue;
      const Nfa nfa = to_nfa(label, alphabet, budget);
      const Comparison comparison =
          compare(nfa, to_nfa(expected.label(edge.from, edge.to), alphabet, budget), 1, budget);
      if (comparison.equal()) continue;
      const bool is_extra = accepts(nfa, comparison.first_word());
      return fmt::format(
          "After ripping {}, your edge {} → {} is {}, which {} {}; R1 R2* R3 ∪ R4 {}.",
          name_of(ripped), name_of(edge.from), name_of(edge.to),
          code(to_string(label, alphabet, notation_)), is_extra ? "matches" : "does not match",
          quoted_word(comparison.first_word(), alphabet), is_extra ? "does not" : "does");
    }
    return std::nullopt;
  }

  /// The GNFA without the ripped state's edges, and with the listed edges changed.
  static Gnfa as_written(Gnfa gnfa, const WrittenRip& rip) {
    for (const GnfaEdge& edge : gnfa.edges()) {
      if (edge.from == rip.state || edge.to == rip.state)
        gnfa.set_label(edge.from, edge.to, Regex::empty_set());
    }
    gnfa.rip(rip.state);
    for (const auto& [ends, label] : rip.edges)
      gnfa.set_label(ends.first, ends.second, label);
    return gnfa;
  }

  NamedNfa given_;
  NamedNfa with_ends_;
  Notation notation_;
  bool part_marks_;
};

}  // namespace

ProblemType elimination_problem() {
  return problem_type<EliminationProblem>("elimination", {"given", "credit"});
}

}  // namespace nerode::grader
