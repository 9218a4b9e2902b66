// `construction`: show that an operation keeps languages regular, by building an automaton for the
// result from a DFA for the input.
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>
#include <nerode/properties/yaml.hpp>

#include "formats/formats.hpp"
#include "formats/rules/construction.hpp"
#include "problems/constructions/operations.hpp"
#include "problems/list.hpp"
#include "problems/runs.hpp"

namespace nerode::grader {
namespace {

constexpr std::size_t most_inputs = 3;
constexpr std::size_t states_of_random_inputs = 5;
constexpr std::size_t states_of_sparse_inputs = 12;
constexpr std::size_t most_states_of_long_inputs = 100;
constexpr std::size_t sparse_cases_for_each_input = 300;
constexpr std::size_t long_cases_for_each_input = 40;

Strings read_input_names(const Fields& fields) {
  const Node* list = fields.find("inputs");
  if (list == nullptr) return {"L"};
  Strings names;
  for (const Node* item : items_of(*list)) {
    if (std::ranges::count(names, item->token("a name").text) > 0)
      fail(item->place, code(item->text) + " is named twice", "write `inputs: [L1, L2]`");
    names.push_back(item->text);
  }
  if (names.empty() || names.size() > most_inputs)
    fail(list->place, "a construction has from 1 to 3 inputs", "write `inputs: [L1, L2]`");
  return names;
}

std::vector<Dfa> dfas_of(const properties::Case& c) {
  return mapped(IdRange<std::size_t>(c.values.size()),
                [&](std::size_t i) { return c.get<Dfa>(i); });
}

bool has_only_reachable_states(const properties::Case& c) {
  return std::ranges::all_of(dfas_of(c), [](const Dfa& m) {
    return std::ranges::count(reachable_states(m), true) == std::ssize(m.accepting());
  });
}

class ConstructionProblem final : public Problem {
 public:
  explicit ConstructionProblem(const ProblemSetting& setting)
      : alphabet_(setting.scope.alphabet),
        inputs_(read_input_names(setting.fields)),
        seed_(setting.seed),
        assumes_reachable_(setting.fields.choice("assume", false)),
        wants_dfa_(setting.fields.choice("result", false)),
        part_marks_(setting.fields.choice("credit", false)) {
    const Node& reference = setting.fields.require("reference");
    if (reference.find("transitions") == nullptr) {
      Scope scope = setting.scope;
      scope.inputs = inputs_;
      reference_ = read_language(reference, scope);
    } else {
      reference_ = read_rules_as_reference(reference, *setting.scope.notes);
      own_rules_ = yaml_text(reference);
      if (setting.fields.find("examples") == nullptr) ask_for_examples(reference.place, concerns_);
    }
    check_operation_examples(setting, inputs_, reference_);
  }

  Judgement judge(const Content& answer, const Grading& grading, Notes& notes) const override {
    const Node& node = yaml_of(answer, "a construction");
    const Construction construction = read_construction(node, alphabet_, inputs_.size(), notes);
    if (!construction.ambiguities.empty()) throw InputError(construction.ambiguities.front());
    Judgement judgement =
        cache_.get(node, cache_settings(grading), [&] { return test(construction, grading); });
    // A slip may be meant, so it is an error only if the construction is wrong as it stands.
    Diagnostics slips = suspected_slips(construction);
    const bool blames_slip =
        judgement.verdict == Verdict::wrong && !slips.empty() && judgement.mark.credit == 0;
    for (const Diagnostic& slip : std::span(slips).subspan(blames_slip ? 1 : 0))
      notes.add(slip);
    if (blames_slip) {
      slips[0].severity = Severity::error;
      throw InputError(slips[0]);
    }
    return judgement;
  }

  SheetNotes sheet_notes() const override {
    const std::string n = inputs_.size() == 1 ? "" : "1";
    return {{fmt::format("Build {0} from the DFA M{1} = (Q{1}, Σ, δ{1}, s{1}, A{1}) for {2}{3}.",
                         wants_dfa_ ? "a DFA" : "an NFA", n, inputs_[0],
                         n.empty() ? "" : ", and likewise M2")},
            fmt::format("One rule a line, as in  - q -a-> δ{}(q, a)", n),
            {{"for", fmt::format("the variables, as in  {{q: Q{}, a: Σ}}", n)},
             {"start", fmt::format("as in  [s{}]", n)},
             {"accept", fmt::format("as in  [q if q in A{}]", n)}}};
  }

  Statement statement() const override {
    Strings terms = sheet_notes().above;
    if (assumes_reachable_) terms.emplace_back("You may assume that every state is reachable.");
    return {terms};
  }

  void solve(const Offer& offer) const override {
    offer_known_answers(own_rules_, "known/constructions/", offer);
  }

  Glimpses glimpses() const override {
    return glimpses_of_operation(reference_, inputs_, alphabet_);
  }

  void review(Notes& notes) const override { notes.add(concerns_); }

 private:
  Recipe read_rules_as_reference(const Node& node, Notes& notes) {
    const Construction rules = read_construction(node, alphabet_, inputs_.size(), notes);
    for (const Diagnostic& slip : suspected_slips(rules))
      concerns_.add(slip);
    for (Diagnostic ambiguity : rules.ambiguities) {
      ambiguity.severity = Severity::warning;
      ambiguity.message += "; it was read as \"for some\"";
      notes.add(ambiguity);
    }
    // A term without a value must show now, as the instructor's error and not as a student's.
    properties::Theorem theorem = over_inputs(properties::complete_dfas(states_of_random_inputs));
    theorem.steps = {{"it can be built", [&](const properties::Case& c) {
                        return apply_construction(rules, dfas_of(c),
                                                  Budget::of_steps(limits::steps_per_answer / 100))
                                   .size() < no_state;
                      }}};
    const properties::Trial trial = run_trial(theorem, {seed_, 20, 100});
    if (trial.counterexample) std::rethrow_exception(trial.counterexample->thrown);
    if (!trial.passed())
      fail(node.place, "this reference builds too many states: " + trial.why_gave_up,
           "give each counter a bound");
    return [rules](const std::vector<Dfa>& inputs, const Budget& budget) {
      try {
        return apply_construction(rules, inputs, budget);
      } catch (const InputError&) {
        throw SelfCheckFailed("the reference construction has a term without a value");
      }
    };
  }

  properties::Theorem over_inputs(const properties::Domain<Dfa>& dfas) const {
    properties::Theorem theorem{.name = "construction", .alphabet = alphabet_};
    for (std::size_t i = 1; i <= inputs_.size(); ++i) {
      theorem.variables.push_back(
          {inputs_.size() == 1 ? "M" : fmt::format("M{}", i), erase_type(dfas)});
    }
    if (assumes_reachable_)
      theorem.hypotheses.push_back({"every state is reachable", has_only_reachable_states});
    return theorem;
  }

  /// Rules that count to 20 can look 20 steps ahead, so they get inputs that are longer than that.
  std::vector<RandomCases> sparse_cases(const Construction& construction) const {
    const auto of_size = [&](std::size_t states, std::size_t count) {
      return RandomCases{over_inputs(properties::sparse_dfas(states)), count * inputs_.size(),
                         fmt::format("sparse ones of up to {} states", states)};
    };
    std::vector<RandomCases> cases{of_size(states_of_sparse_inputs, sparse_cases_for_each_input)};
    const std::size_t needed =
        std::min(farthest_count(construction) + 5, most_states_of_long_inputs);
    if (needed > states_of_sparse_inputs)
      cases.push_back(of_size(needed, long_cases_for_each_input));
    return cases;
  }

  Judgement test(const Construction& construction, const Grading& grading) const {
    std::optional<std::vector<Dfa>> first_choice;
    const auto build = [&](const properties::Case& c, const Budget& budget) {
      const std::vector<Dfa> inputs = dfas_of(c);
      Sides sides{apply_construction(construction, inputs, budget), reference_(inputs, budget)};
      if (wants_dfa_ && !first_choice && !as_dfa(sides.answer)) first_choice = inputs;
      return sides;
    };
    Judgement judgement = judge_by_testing(
        {over_inputs(properties::complete_dfas(states_of_random_inputs)),
         sparse_cases(construction), build,
         [](const properties::Case& c, const Budget&) { return dfas_of(c); }, seed_, grading.steps},
        part_marks_,
        [&](const properties::Case& c) { return refute(construction, dfas_of(c), grading); });
    if (first_choice && judgement.verdict == Verdict::correct) {
      judgement = breaking_a_rule(
          0,
          "Your construction gave the right language on every input that was tried, but it builds "
          "an NFA, and the problem asks for a DFA. That earns no credit.");
      judgement.add(
          evidence::finding("On the input below, the result has an ε-move, a choice of moves, or "
                            "not exactly one start."));
      judgement.add(show(*first_choice, built(construction, *first_choice, grading), std::nullopt));
    }
    if (first_choice && judgement.verdict == Verdict::wrong && part_marks_) {
      judgement.mark.explanation =
          "It is wrong, and it builds an NFA where the problem asks for a DFA. That earns no "
          "credit.";
      judgement.mark.doubt.clear();
    }
    if (first_choice) judgement.mark.rule_factor = 0;
    return judgement;
  }

  static NamedNfa built(const Construction& construction, const std::vector<Dfa>& inputs,
                        const Grading& grading) {
    Strings names;
    const Nfa result =
        apply_construction(construction, inputs, Budget::of_steps(grading.steps), &names);
    return {result, names};
  }

  /// The inputs, what the construction makes of them, and a word that it gets wrong.
  std::vector<Evidence> show(const std::vector<Dfa>& inputs, const NamedNfa& result,
                             const std::optional<Word>& word) const {
    Judgement shown;
    std::vector<RefutingInput> given;
    std::string mistake = word ? alphabet_.spell(*word) : "";
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      const NamedNfa input{to_nfa(inputs[i]),
                           input_state_names(i, inputs.size(), inputs[i].size())};
      given.emplace_back(input);
      shown.add(evidence::figure(
          {inputs.size() == 1 ? "The input M" : fmt::format("The input M{}", i + 1), input},
          FeedbackLevel::counterexamples));
      mistake += properties::to_yaml(input.nfa);
    }
    shown.add(evidence::figure({"What your construction builds from it", result, word},
                               FeedbackLevel::counterexamples));
    shown.add({evidence::inputs(given), evidence::mistake(mistake)});
    return shown.evidence;
  }

  std::vector<Evidence> refute(const Construction& construction, const std::vector<Dfa>& inputs,
                               const Grading& grading) const {
    const NamedNfa result = built(construction, inputs, grading);
    const Budget budget = Budget::of_steps(grading.steps);
    const Comparison comparison =
        compare(result.nfa, reference_(inputs, budget), grading.words, budget);
    Culprit culprit = culprit_of("The automaton that it builds", result);
    culprit.target = "the right result";
    Judgement judgement = refuted_by(
        fmt::format("Your construction fails on the input below, where {}.", sample_of(inputs)));
    judgement.add(counterexamples(comparison, alphabet_, culprit));
    judgement.add(show(inputs, result, comparison.first_word()));
    return judgement.evidence;
  }

  std::string sample_of(const std::vector<Dfa>& inputs) const {
    constexpr std::size_t shown_words = 4;
    Strings languages;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      Strings words;
      for (const Word& word : first_accepted(inputs[i], shown_words + 1))
        words.push_back(word.empty() ? "ε" : alphabet_.spell(word));
      if (words.size() > shown_words) words.back() = "…";
      languages.push_back(inputs_[i] + " = " +
                          (words.empty() ? "∅" : "{" + join(words, ", ") + "}"));
    }
    return listed(languages, "and");
  }

  Alphabet alphabet_;
  Strings inputs_;
  std::uint64_t seed_;
  bool assumes_reachable_;
  bool wants_dfa_;
  bool part_marks_;
  Recipe reference_;
  std::string own_rules_;
  Notes concerns_;
  JudgementCache cache_;
};

}  // namespace

ProblemType construction_problem() {
  return problem_type<ConstructionProblem>(
      "construction",
      {operation_key(construction_keys()),
       {"inputs", schema::list_of(schema::text, 1, most_inputs)},
       choice_key("assume", {"nothing", "reachable"}),
       choice_key("result", {"nfa", "dfa"}),
       operation_examples_key(),
       part_marks_key()},
      construction_keys());
}

}  // namespace nerode::grader
