// `regex_construction`: the same exercise by recursion on regexes.
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/thompson.hpp>
#include <nerode/properties/yaml.hpp>

#include "formats/formats.hpp"
#include "problems/constructions/operations.hpp"
#include "problems/constructions/regex_table.hpp"
#include "problems/list.hpp"
#include "problems/runs.hpp"

namespace nerode::grader {
namespace {

constexpr std::size_t size_of_random_regexes = 14;

class RegexConstructionProblem final : public Problem {
 public:
  explicit RegexConstructionProblem(const ProblemSetting& setting)
      : alphabet_(setting.scope.alphabet),
        notation_(setting.scope.notation),
        seed_(setting.seed),
        extended_(setting.fields.choice("operators", false)),
        part_marks_(setting.fields.choice("credit", false)) {
    const Node& reference = setting.fields.require("reference");
    Scope scope = setting.scope;
    scope.inputs = {"L"};
    if (reference.find("symbol") == nullptr) {
      on_dfas_ = read_language(reference, scope);
    } else {
      table_.emplace(reference, alphabet_, notation_, *scope.notes);
      own_table_ = yaml_text(reference);
      on_dfas_ = [this](const std::vector<Dfa>& inputs, const Budget& budget) {
        return expected(to_regex(to_nfa(inputs[0]), budget), budget);
      };
      if (setting.fields.find("examples") == nullptr) ask_for_examples(reference.place, concerns_);
    }
    check_operation_examples(setting, scope.inputs, on_dfas_);
  }

  Judgement judge(const Content& answer, const Grading& grading, Notes& notes) const override {
    const Node& node = yaml_of(answer, "a table of cases");
    const RegexTable table(node, alphabet_, notation_, notes);
    Judgement judgement =
        cache_.get(node, cache_settings(grading), [&] { return test(table, grading); });
    if (table.extended_at() && !extended_) {
      notes.warn(*table.extended_at(), no_extended_operators, only_basic_operators);
      judgement.verdict =
          judgement.verdict == Verdict::correct ? Verdict::breaks_rule : judgement.verdict;
      judgement.mark.rule_factor = 0;
      judgement.mark.doubt.clear();
      judgement.mark.explanation =
          "Your table uses an extended operator, which this problem does not allow. That earns no "
          "credit.";
    }
    return judgement;
  }

  Statement statement() const override {
    return {{"Give f(R) for each case of R: ∅, ε, a symbol, a union, a concatenation and a star."}};
  }

  void solve(const Offer& offer) const override {
    const Strings symbols = mapped(alphabet_.names(), properties::yaml_scalar);
    // A known table has 0 and 1 for the first two symbols.
    offer_known_answers(own_table_, "known/tables/", [&](Solution solution) {
      if (solution.answer != own_table_ && symbols.size() == 2)
        solution.answer = replaced(solution.answer, "{0: 1, 1: 0}",
                                   fmt::format("{{{0}: {1}, {1}: {0}}}", symbols[0], symbols[1]));
      return offer(solution);
    });
  }

  Glimpses glimpses() const override { return glimpses_of_operation(on_dfas_, {"L"}, alphabet_); }

  void review(Notes& notes) const override { notes.add(concerns_); }

 private:
  Nfa expected(const Regex& input, const Budget& budget) const {
    if (table_) return to_nfa(table_->apply(input, budget), alphabet_, budget);
    return on_dfas_({minimal_dfa(to_nfa(input, alphabet_, budget), budget)}, budget);
  }

  Judgement test(const RegexTable& table, const Grading& grading) const {
    properties::Theorem inputs{.name = "regex construction", .alphabet = alphabet_};
    inputs.variables.push_back({"R", erase_type(properties::regexes(size_of_random_regexes))});
    const auto build = [&](const properties::Case& c, const Budget& budget) {
      return Sides{to_nfa(table.apply(c.get<Regex>(0), budget), alphabet_, budget),
                   expected(c.get<Regex>(0), budget)};
    };
    const auto given = [&](const properties::Case& c, const Budget& budget) {
      return std::vector{minimal_dfa(to_nfa(c.get<Regex>(0), alphabet_, budget), budget)};
    };
    return judge_by_testing(
        {inputs, {}, build, given, seed_, grading.steps}, part_marks_,
        [&](const properties::Case& c) { return refute(table, c.get<Regex>(0), grading); });
  }

  std::vector<Evidence> refute(const RegexTable& table, const Regex& input,
                               const Grading& grading) const {
    const Budget budget = Budget::of_steps(grading.steps);
    const Regex result = table.apply(input, budget);
    const Nfa nfa = to_nfa(result, alphabet_, budget);
    const std::string text = to_string(input, alphabet_, notation_);
    Judgement judgement =
        refuted_by(fmt::format("Your table fails on R = {}, where it gives f(R) = {}.", code(text),
                               code(to_string(result, alphabet_, notation_))));
    const auto how = [&](const Word& word) { return describe_match(result, nfa, notation_, word); };
    judgement.add(counterexamples(compare(nfa, expected(input, budget), grading.words, budget),
                                  alphabet_, {"That regex", how, "the right result"}));
    judgement.add(evidence::inputs({text}));
    judgement.add(
        evidence::hint(fmt::format("Every part of R comes out right, so look at the `{}` case.",
                                   table_keys().at(static_cast<std::size_t>(input.kind())).name)));
    return judgement.evidence;
  }

  Alphabet alphabet_;
  Notation notation_;
  std::uint64_t seed_;
  bool extended_;
  bool part_marks_;
  std::optional<RegexTable> table_;
  std::string own_table_;
  Recipe on_dfas_;
  Notes concerns_;
  JudgementCache cache_;
};

}  // namespace

ProblemType regex_construction_problem() {
  return problem_type<RegexConstructionProblem>(
      "regex_construction",
      {operation_key(table_keys()), operation_examples_key(), operators_key(), part_marks_key()},
      table_keys());
}

}  // namespace nerode::grader
