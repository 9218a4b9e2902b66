#include "problems/table_problem.hpp"

#include "answer/state_names.hpp"
#include "feedback/runs.hpp"
#include "problems/given.hpp"
#include "problems/judgements.hpp"

namespace nerode::grader {

Judgement judge_table(const Content& answer, const TableExercise& exercise, const Grading& grading,
                      Notes& notes) {
  const Alphabet& alphabet = exercise.result.alphabet();
  const WrittenAutomaton written =
      read_automaton_answer(answer, alphabet, Braces::one_state, notes);
  const Budget budget = Budget::of_steps(grading.steps);
  const auto marks = mark_table(written, exercise.method, exercise.rows, budget);
  const Comparison comparison =
      compare(written.machine.nfa, to_nfa(exercise.result), grading.words, budget);
  Judgement judgement = correct_because(
      "Every row follows the construction, and your DFA is proved to accept the right language.");
  if (!marks) {
    if (written.why_not_dfa) notes.add(*written.why_not_dfa);
    judgement = {
        .verdict = comparison.equal() ? Verdict::breaks_rule : Verdict::wrong,
        .rule_factor = 0,
        .explanation = fmt::format(
            "The problem asks for a DFA whose states are named as {}. That earns no credit.",
            exercise.naming)};
    judgement.explanation = "Your answer does not show the construction. " + judgement.explanation;
  } else if (!marks->first_fault.empty()) {
    judgement = refuted_by(marks->first_fault);
    mark_by_parts(judgement, marks->right, marks->all, "entries of the table", exercise.part_marks);
    if (grading.for_pages) judgement.mistake = marks->first_fault;
  } else if (!comparison.equal()) {
    throw SelfCheckFailed("a table whose rows are all right has the wrong language");
  }
  if (!comparison.equal()) {
    add_counterexamples(judgement, comparison, alphabet, "Your automaton",
                        [&](const Word& word) { return describe_run(written.machine, word); });
  }
  if (grading.for_pages)
    judgement.exhibits.push_back(
        {"Your automaton", written.machine,
         comparison.equal() ? std::nullopt : std::optional(comparison.first_word())});
  return judgement;
}

}  // namespace nerode::grader
