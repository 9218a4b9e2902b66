// `product`: combine the two given DFAs into one whose states are named as pairs.
#include <array>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>

#include "problems/drills/given.hpp"
#include "problems/drills/table_problem.hpp"
#include "problems/list.hpp"

namespace nerode::grader {
namespace {

using Pair = TableMethod::Meaning;

/// Whether a pair accepts, by whether neither, only the first, only the second, or both do.
using TruthTable = std::array<bool, 4>;

Key named_operation() {
  return choice_key("operation", {"intersection", "union", "difference", "symmetric_difference"});
}

Key accepting_case() {
  return choice_key("operation", {"neither", "only_first", "only_second", "both"});
}

TruthTable read_operation(const Node& node) {
  if (node.is_scalar()) {
    const auto op =
        static_cast<BooleanOp>(Fields::index_among({node.text, node.place}, named_operation()));
    return {false, apply(op, true, false), apply(op, false, true), apply(op, true, true)};
  }
  TruthTable table{};
  for (const Node* item : items_of(node))
    table.at(Fields::index_among(item->token("a case"), accepting_case())) = true;
  return table;
}

std::array<NamedNfa, 2> read_two_dfas(const Node& node, const Scope& scope) {
  if (!node.is_list() || node.items.size() != 2)
    fail(node.place, "`given` must be a list of two DFAs", "start each with its own `-`");
  return {read_given_dfa(node.items[0], scope), read_given_dfa(node.items[1], scope)};
}

class ProductProblem final : public Problem {
 public:
  explicit ProductProblem(const ProblemSetting& setting)
      : given_(read_two_dfas(setting.fields.require("given"), setting.scope)),
        dfas_{as_dfa(given_[0].nfa).value(), as_dfa(given_[1].nfa).value()},
        live_{live_states(dfas_[0]), live_states(dfas_[1])},
        truth_(read_operation(setting.fields.require("operation"))),
        exercise_(set_up(setting.fields)) {}

  Judgement judge(const Content& answer, const Grading& grading, Notes& notes) const override {
    return judge_table(answer, exercise_, grading, notes);
  }

  SheetNotes sheet_notes() const override {
    Strings lines = as_listing("The first DFA:", given_[0]);
    append(lines, as_listing("The second DFA:", given_[1]));
    lines.push_back(which_pairs_accept());
    return {lines,
            fmt::format("One row for each pair that is reached, as in  (p, q): {{{}: (p, r)}}",
                        dfas_[0].alphabet().names().front())};
  }

  Statement statement() const override {
    return {{"Name the states as " + exercise_.naming + ".", which_pairs_accept()},
            {{"The first DFA", given_[0]}, {"The second DFA", given_[1]}}};
  }

  void solve(const Offer& offer) const override {
    offer(table_solution(
        exercise_,
        "Start with the pair of the two starts. On each symbol, each DFA makes its own move. " +
            which_pairs_accept()));
  }

 private:
  std::string which_pairs_accept() const {
    constexpr std::array cases{"neither of its states does", "only its first state does",
                               "only its second state does", "both of its states do"};
    Strings accepting;
    for (std::size_t i = 0; i < cases.size(); ++i)
      if (truth_.at(i)) accepting.emplace_back(cases.at(i));
    return accepting.empty() ? "No pair accepts."
                             : "A pair accepts if " + listed(accepting, "or") + ".";
  }

  bool accepts_pair(const Pair& pair) const {
    return truth_.at((dfas_[0].is_accepting(pair[0]) ? 1U : 0U) +
                     (dfas_[1].is_accepting(pair[1]) ? 2U : 0U));
  }
  std::string pair_name(const Pair& pair) const {
    return fmt::format("({}, {})", given_[0].names[pair[0]], given_[1].names[pair[1]]);
  }

  /// Where a given DFA is partial, a pair that has died with it may be left out as well.
  bool has_died(const Pair& pair) const {
    const auto is_doomed = [&](std::size_t side, bool other_matters) {
      return given_.at(side).names[pair[side]] == "dead" && !other_matters &&
             !live_.at(side)[pair[side]];
    };
    const bool both_are = is_doomed(0, false) && is_doomed(1, false);
    return !truth_[0] && (both_are || is_doomed(0, truth_[2]) || is_doomed(1, truth_[1]));
  }

  TableExercise set_up(const Fields& fields) const {
    TableMethod method{
        .name_of = std::bind_front(&ProductProblem::pair_name, this),
        .start = {dfas_[0].start(), dfas_[1].start()},
        .next =
            [this](const Pair& pair, Symbol a) {
              return Pair{dfas_[0].next(pair[0], a), dfas_[1].next(pair[1], a)};
            },
        .accepts = std::bind_front(&ProductProblem::accepts_pair, this),
        .is_dead = std::bind_front(&ProductProblem::has_died, this),
        .miss =
            [](const Pair& written, const Pair& right) {
              return written[0] == right[0] || written[1] == right[1]
                         ? TableMethod::Miss::in_one_state
                         : TableMethod::Miss::in_more;
            },
        .explain_target = std::bind_front(&ProductProblem::explain_target, this),
        .explain_acceptance = std::bind_front(&ProductProblem::explain_acceptance, this)};
    const auto [both, pairs] = product_construction(dfas_[0], dfas_[1], BooleanOp::intersection);
    method.rows = rows_of(method, both.alphabet(), Budget());
    std::vector<bool> accepting;
    for (const auto& [p, q] : pairs)
      accepting.push_back(accepts_pair({p, q}));
    return {{method},
            [this](std::string_view name) {
              return read_pair_name(name, given_[0].names, given_[1].names);
            },
            {},
            Dfa(both.alphabet(), both.table(), both.start(), accepting),
            "pairs, such as " + code(pair_name(method.start)),
            fields.choice("credit", true)};
  }

  std::string explain_target(const Pair* from, Symbol a, const Pair& written,
                             const Pair& right) const {
    const std::size_t side = written[0] != right[0] ? 0 : 1;
    const Strings& names = given_.at(side).names;
    const char* which = side == 0 ? "first" : "second";
    if (from == nullptr) return fmt::format("the {} DFA starts in {}", which, names[right[side]]);
    return fmt::format("the {} DFA goes from {} to {} on {}", which, names[(*from)[side]],
                       names[right[side]], dfas_[0].alphabet().name(a));
  }

  std::string explain_acceptance(const Pair& pair) const {
    const auto says = [&](std::size_t side) {
      return given_.at(side).names[pair[side]] +
             (dfas_.at(side).is_accepting(pair[side]) ? " accepts" : " does not accept");
    };
    return fmt::format("{} in the first DFA, and {} in the second", says(0), says(1));
  }

  std::array<NamedNfa, 2> given_;
  std::array<Dfa, 2> dfas_;
  std::array<std::vector<bool>, 2> live_;
  TruthTable truth_;
  TableExercise exercise_;
};

}  // namespace

ProblemType product_problem() {
  const Key given{"given", schema::list_of(given_key().schema, 2, 2)};
  const Key operation{"operation", schema::any_of({named_operation().schema,
                                                   schema::list_of(accepting_case().schema)})};
  return problem_type<ProductProblem>(
      "product", {given.needed(), operation.needed(), part_marks_key()}, automaton_keys());
}

}  // namespace nerode::grader
