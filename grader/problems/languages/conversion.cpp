#include "problems/languages/conversion.hpp"

#include <nerode/properties/yaml.hpp>

#include "formats/formats.hpp"
#include "problems/inner_problem.hpp"
#include "problems/references/examples.hpp"

namespace nerode::grader {
namespace {

class Conversion final : public Problem {
 public:
  Conversion(const ProblemType& type, const ProblemSetting& setting, const Node& given)
      : place_(given.place), alphabet_(setting.scope.alphabet) {
    if (const auto automaton = read_if_automaton(given, setting.scope)) {
      machine_ = automaton->machine;
    } else {
      regex_ = (given.find("regex") != nullptr ? *given.find("regex") : given)
                   .token("an automaton or a regex");
      read_regex({regex_}, alphabet_, setting.scope.notation, *setting.scope.notes);
    }
    const Node nothing;
    as_given_ = inner_problem(type, setting,
                              {{"reference", given},
                               {"examples", nothing},
                               {"credit", scalar_node({"all_or_nothing", place_})}});
    is_the_reference_ = setting.fields.find("reference") == nullptr;
    problem_ = inner_problem(
        type, setting,
        {{"reference", is_the_reference_ ? given : setting.fields.require("reference")}});
  }

  Judgement judge(const Content& answer, const Grading& grading, Notes& notes) const override {
    Judgement judgement = problem_->judge(answer, grading, notes);
    if (judgement.verdict != Verdict::correct && judgement.mark.rule_factor > 0 &&
        is_handed_back(answer, judgement, grading))
      judgement.mark = {
          .rule_factor = 0,
          .explanation = "It is no nearer to an answer than what was given. That earns no credit."};
    return judgement;
  }

  SheetNotes sheet_notes() const override {
    SheetNotes notes = problem_->sheet_notes();
    append(notes.above, machine_ ? as_listing("The given automaton:", *machine_)
                                 : Strings{"The given regex: " + regex_.text});
    return notes;
  }

  Statement statement() const override {
    Statement statement = problem_->statement();
    if (machine_)
      statement.given.push_back({"The given automaton", *machine_});
    else
      statement.terms.insert(statement.terms.begin(), "The given regex is `" + regex_.text + "`.");
    return statement;
  }

  void solve(const Offer& offer) const override { problem_->solve(offer); }
  Glimpses glimpses() const override { return problem_->glimpses(); }

  void review(Notes& notes) const override {
    problem_->review(notes);
    const std::string text = machine_ ? properties::to_yaml(machine_->nfa, machine_->names)
                                      : under_key("regex", regex_.text);
    if (within(0, [&](const Budget&) { return judge_text(*problem_, text).verdict; }) ==
        Verdict::correct)
      notes.warn(place_, "handing this back is a right answer",
                 "ask for another form, or set a rule such as `max_states`");
  }

 private:
  /// It has the given language where another is wanted, or breaks a rule and is of the size of the
  /// given automaton.
  bool is_handed_back(const Content& answer, const Judgement& judgement,
                      const Grading& grading) const {
    Notes ignored;
    if (judgement.verdict == Verdict::wrong)
      return !is_the_reference_ &&
             as_given_->judge(answer, {.steps = grading.steps, .words = 1}, ignored).verdict !=
                 Verdict::wrong;
    const auto draft = read_draft(answer, "an automaton", ignored);
    const auto* automaton = std::get_if<AutomatonDraft>(&draft);
    if (!machine_ || automaton == nullptr) return false;
    const Nfa own = read_automaton(*automaton, alphabet_, false, ignored).machine.nfa;
    return own.size() == machine_->nfa.size() &&
           own.transition_count() == machine_->nfa.transition_count() &&
           as_dfa(own).has_value() == as_dfa(machine_->nfa).has_value();
  }

  Place place_;
  Alphabet alphabet_;
  /// One of these two is set.
  std::optional<NamedNfa> machine_;
  Token regex_;
  bool is_the_reference_ = false;
  SharedProblem problem_;
  SharedProblem as_given_;
};

}  // namespace

ProblemType with_given(ProblemType type) {
  const ProblemType plain = type;
  std::ranges::find(type.keys, "reference", &Key::name)->use = Key::Use::optional;
  type.keys.push_back({"given", schema::language,
                       "An automaton or a regex that the student is shown. It is the reference, "
                       "unless there is another."});
  type.read = [plain](const ProblemSetting& setting) -> SharedProblem {
    const Node* given = setting.fields.find("given");
    return given != nullptr ? std::make_shared<const Conversion>(plain, setting, *given)
                            : plain.read(setting);
  };
  return type;
}

}  // namespace nerode::grader
