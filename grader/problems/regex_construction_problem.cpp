// `regex_construction`: the same exercise by recursion on regexes.
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/thompson.hpp>

#include "answer/formats.hpp"
#include "feedback/runs.hpp"
#include "notation/regex_table.hpp"
#include "problems/judgements.hpp"
#include "problems/operations.hpp"

namespace nerode::grader {
namespace {

constexpr std::size_t size_of_random_regexes = 14;

class RegexConstructionProblem final : public Problem {
 public:
  explicit RegexConstructionProblem(const ProblemSetting& setting)
      : alphabet_(setting.scope.alphabet),
        notation_(setting.scope.notation),
        seed_(setting.seed),
        extended_(setting.fields.choice("operators", {"basic", "extended"}, false)),
        part_marks_(gives_part_marks(setting.fields, false)) {
    const Node& reference = setting.fields.require("reference");
    Scope scope = setting.scope;
    scope.inputs = {"L"};
    if (reference.find("symbol") == nullptr) {
      on_dfas_ = read_language(reference, scope);
    } else {
      table_.emplace(reference, alphabet_, notation_, *scope.notes);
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
      notes.warn(*table.extended_at(), "intersection, complement and reversal are not allowed here",
                 "use only union, concatenation and star");
      judgement.verdict =
          judgement.verdict == Verdict::correct ? Verdict::breaks_rule : judgement.verdict;
      judgement.rule_factor = 0;
      judgement.doubt.clear();
      judgement.explanation =
          "Your table uses an extended operator, which this problem does not allow. That earns no "
          "credit.";
    }
    return judgement;
  }

  Strings answer_keys() const override {
    return {"empty", "epsilon", "symbol", "union", "concat", "star"};
  }

  Strings skeleton() const override {
    return {"empty:        # f(∅)",
            "epsilon:      # f(ε)",
            "symbol:       # f(a), where a is the symbol at hand",
            "union:        # f(R1 + R2), from f(R1), f(R2), R1 and R2",
            "concat:       # f(R1 R2)",
            "star:         # f(R1*)"};
  }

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

  Judgement refute(const RegexTable& table, const Regex& input, const Grading& grading) const {
    const Budget budget = Budget::of_steps(grading.steps);
    const Regex result = table.apply(input, budget);
    const Nfa nfa = to_nfa(result, alphabet_, budget);
    const std::string text = to_string(input, alphabet_, notation_);
    Judgement judgement{.inputs = {text}};
    judgement.findings.push_back(
        fmt::format("Your table fails on R = {}, where it gives f(R) = {}.", code(text),
                    code(to_string(result, alphabet_, notation_))));
    add_counterexamples(judgement, compare(nfa, expected(input, budget), grading.words, budget),
                        alphabet_, "That regex", [&](const Word& word) {
                          return describe_match(result, nfa, notation_, word);
                        });
    for (std::string& finding : judgement.findings)
      finding = replaced(finding, " in the language", " in the right result");
    const Strings cases{"empty", "epsilon", "symbol", "union", "concat", "star"};
    judgement.hints.push_back(
        fmt::format("Every part of R comes out right, so look at the `{}` case.",
                    cases.at(static_cast<std::size_t>(input.kind()))));
    if (grading.for_pages) judgement.mistake = judgement.findings.front();
    return judgement;
  }

  Alphabet alphabet_;
  Notation notation_;
  std::uint64_t seed_;
  bool extended_;
  bool part_marks_;
  std::optional<RegexTable> table_;
  Recipe on_dfas_;
  Notes concerns_;
  JudgementCache cache_;
};

}  // namespace

ProblemType regex_construction_problem() {
  return problem_type<RegexConstructionProblem>("regex_construction",
                                                {"reference", "examples", "operators", "credit"});
}

}  // namespace nerode::grader
