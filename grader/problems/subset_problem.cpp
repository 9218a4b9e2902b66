// `subset`: convert the given NFA to a DFA whose states are named as sets.
#include <nerode/engine/simulate.hpp>
#include <nerode/engine/subsets.hpp>

#include "answer/state_names.hpp"
#include "problems/given.hpp"
#include "problems/judgements.hpp"
#include "problems/table_problem.hpp"

namespace nerode::grader {
namespace {

/// Nobody fills in a longer table by hand.
constexpr std::size_t most_subsets = 1000;

class SubsetProblem final : public Problem {
 public:
  explicit SubsetProblem(const ProblemSetting& setting)
      : given_(read_given_automaton(setting.fields.require("given"), setting.scope).machine),
        exercise_(set_up(setting.fields)) {}

  Judgement judge(const Content& answer, const Grading& grading, Notes& notes) const override {
    return judge_table(answer, exercise_, grading, notes);
  }

  Strings skeleton() const override {
    Strings lines = as_comments("The given NFA:", given_);
    lines.insert(lines.end(),
                 {"start:", "accept:", "transitions:",
                  "  # One row for each set that is reached, as in  {p, q}: {0: {p}, 1: {}}"});
    return lines;
  }

 private:
  TableExercise set_up(const Fields& fields) const {
    const Nfa& nfa = given_.nfa;
    const TableMethod method{
        [this](const Token& name) { return read_set(name); },
        [this](const StateSet& set) { return set_name(set, given_.names); },
        epsilon_closure(nfa, nfa.starts()),
        [&nfa](const StateSet& set, Symbol a) { return step(nfa, set, a); },
        [&nfa](const StateSet& set) { return any_accepting(nfa, set); },
        [this](const StateSet* from, Symbol a, const StateSet& written, const StateSet& right) {
          return explain_target(from, a, written, right);
        },
        [this](const StateSet& set) { return explain_acceptance(set); },
        StateSet()};
    try {
      const auto [dfa, subsets] = subset_construction(nfa, Budget::of_states(most_subsets));
      return {method, dfa,
              subsets.size() - static_cast<std::size_t>(std::ranges::count(subsets, StateSet())),
              "sets of the NFA's states, such as " + code("{" + given_.names.front() + "}"),
              gives_part_marks(fields, true)};
    } catch (const BudgetExceeded&) {
      fail(fields.require("given").place, "this NFA's table is past the limit of 1,000 rows",
           "choose a smaller one");
    }
  }

  std::optional<StateSet> read_set(const Token& name) const {
    if (name.text == "∅" || name.text == "Ø") return StateSet();
    // A given automaton may itself have sets for names, and handing it back must not pass.
    const bool is_given_name =
        std::ranges::count(given_.names, name_identity(name.text), name_identity) > 0;
    const auto members = is_given_name ? std::nullopt : members_of(name.text, '{');
    if (!members) return std::nullopt;
    std::set<State> states;
    for (const std::string& member : *members)
      states.insert(given_state(member, given_, name.place));
    return StateSet(states.begin(), states.end());
  }

  std::string explain_target(const StateSet* from, Symbol a, const StateSet& written,
                             const StateSet& right) const {
    const std::string where = from == nullptr
                                  ? "before reading anything"
                                  : fmt::format("from {} on {}", set_name(*from, given_.names),
                                                given_.nfa.alphabet().name(a));
    const auto is_in = [](const StateSet& set) {
      return [&set](State q) { return std::ranges::binary_search(set, q); };
    };
    const auto missing = std::ranges::find_if_not(right, is_in(written));
    if (missing == right.end())
      return fmt::format("{} you cannot reach {}", where,
                         given_.names[*std::ranges::find_if_not(written, is_in(right))]);
    const bool is_direct = from == nullptr ? is_in(given_.nfa.starts())(*missing)
                                           : std::ranges::any_of(*from, [&](State q) {
                                               return std::ranges::count(given_.nfa.moves(q, a),
                                                                         *missing, &Move::to) > 0;
                                             });
    return fmt::format("{} you reach {} as well{}", where, given_.names[*missing],
                       is_direct ? "" : ", through ε");
  }

  std::string explain_acceptance(const StateSet& set) const {
    const auto accepting =
        std::ranges::find_if(set, [&](State q) { return given_.nfa.is_accepting(q); });
    return accepting == set.end() ? "none of its states does" : given_.names[*accepting] + " does";
  }

  NamedNfa given_;
  TableExercise exercise_;
};

}  // namespace

ProblemType subset_problem() { return problem_type<SubsetProblem>("subset", {"given", "credit"}); }

}  // namespace nerode::grader
