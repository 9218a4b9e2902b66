// `dfa_proof`: give a DFA, and say what each state means.
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/patterns.hpp>
#include <nerode/engine/simplify.hpp>
#include <nerode/properties/yaml.hpp>

#include "problems/drills/compound_names.hpp"
#include "problems/drills/given.hpp"
#include "problems/inner_problem.hpp"
#include "problems/list.hpp"
#include "problems/proofs/induction.hpp"
#include "problems/proofs/meanings.hpp"
#include "problems/references/examples.hpp"

namespace nerode::grader {
namespace {

constexpr std::size_t most_states_of_a_proof = 200;
constexpr std::size_t most_steps_shown = 6;
constexpr std::string_view keys_of_meanings = "meanings meaning invariants";

/// A student's proof, as far as it could be read.
struct WrittenProof {
  Induction induction;
  /// The states that mean "all the rest". The dead state that a partial DFA gains is one.
  std::vector<State> others;
  /// The states that need a meaning.
  std::vector<State> in_use;
  std::string doubt;
};

const Node* meanings_in(const Node& answer) {
  for (const auto& [key, value] : answer.entries())
    if (is_among(folded(key.text), keys_of_meanings) && !value.is_empty()) return &value;
  return nullptr;
}

/// A meaning that cannot be read costs its own part, and not the whole answer.
void read_meanings(const Node& meanings, const logic::Vocabulary& vocabulary, WrittenProof& proof,
                   const Budget& budget, Notes& notes) {
  if (!meanings.is_map())
    notes.error(meanings.place, "`meanings` must have a line for each state",
                "write each as `q0: \"even(len(w))\"`");
  std::set<State> seen;
  for (const auto& [key, value] : meanings.entries()) {
    try {
      const std::string name = key.token("a state").text;
      const auto q = state_called(name, proof.induction.names);
      if (!q)
        fail(key.place, code(name) + " is not a state of your DFA",
             did_you_mean(name, proof.induction.names, "put a meaning with a comma in quotes"));
      if (!seen.insert(*q).second) {
        proof.induction.meanings[*q].reset();
        fail(key.place, code(name) + " has two meanings", "keep one");
      }
      if (is_all_the_rest(value))
        proof.others.push_back(*q);
      else if (!value.is_empty())
        proof.induction.meanings[*q] = read_meaning(value, vocabulary, budget, notes);
    } catch (const InputError& error) {
      notes.add(error.diagnostic());
    } catch (const BudgetExceeded& error) {
      notes.warn(value.place, error.what(), "say it more simply, or as a regex");
      proof.doubt = "A meaning could not be checked, so a person must look.";
    }
  }
}

/// Nothing is filled in while another meaning is missing.
void fill_in_the_rest(WrittenProof& proof, const Budget& budget) {
  auto& [dfa, names, meanings] = proof.induction;
  Dfa rest = minimal_dfa(all_words(dfa.alphabet()));
  for (const State q : proof.in_use) {
    const auto& meaning = meanings[q];
    if (meaning)
      rest = minimize(product(rest, *meaning, BooleanOp::difference, budget), budget);
    else if (std::ranges::count(proof.others, q) == 0)
      return;
  }
  for (const State q : proof.others)
    meanings[q] = rest;
}

class DfaProofProblem final : public Problem {
 public:
  explicit DfaProofProblem(const ProblemSetting& setting)
      : vocabulary_{setting.scope.alphabet, setting.scope.notation},
        as_dfa_(inner_problem(dfa_problem(), setting)),
        reference_(build_language(setting.fields.require("reference"), setting.scope)),
        part_marks_(setting.fields.choice("credit", true)) {
    if (const auto& minimal = reference_.minimal();
        !minimal || minimal->size() > most_states_of_a_proof)
      fail(setting.fields.require("reference").place,
           "this language needs more than 200 states, which is too many for a proof",
           "choose a smaller one");
  }

  Judgement judge(const Content& answer, const Grading& grading, Notes& notes) const override {
    const Node* node = std::get_if<Node>(&answer);
    const Node* meanings = node != nullptr ? meanings_in(*node) : nullptr;
    const Content machine = node != nullptr && node->is_map() ? machine_in(*node) : answer;
    Judgement judgement = as_dfa_->judge(machine, grading, notes);
    if (judgement.mark.rule_factor == 0) return judgement;
    Notes ignored;
    const Budget budget = Budget::of_steps(grading.steps);
    const WrittenProof proof = read_proof(
        read_automaton_answer(machine, vocabulary_.alphabet, {}, ignored), meanings, budget, notes);
    const Strings faults = faults_in(proof, budget);
    if (faults.empty() && judgement.verdict == Verdict::wrong)
      throw SelfCheckFailed("a proof goes through for a wrong DFA");
    if (faults.empty()) {
      if (judgement.verdict == Verdict::correct)
        judgement.mark.explanation =
            "Your DFA is proved right by your induction: the base case, each step and the "
            "conclusion hold.";
      return judgement;
    }
    for (const std::string& fault :
         std::span(faults).first(std::min(faults.size(), most_steps_shown)))
      judgement.add(evidence::finding(fault));
    if (judgement.verdict != Verdict::wrong) judgement.add(evidence::mistake(faults[0]));
    give_credit(judgement, proof, budget);
    return judgement;
  }

  SheetNotes sheet_notes() const override {
    return {{as_dfa_->sheet_notes().below + "  under transitions."},
            "One line for each state: a condition on w in quotes, as in  q0: \"even(len(w))\""};
  }

  Statement statement() const override {
    Statement statement = as_dfa_->statement();
    statement.terms.emplace_back(
        "Say what each state means: which words w lead to it. Write a condition such as "
        "`even(len(w))`, or a regex.");
    return statement;
  }

  void solve(const Offer& offer) const override {
    const Dfa& dfa = minimal();
    const NamedNfa machine = numbered(to_nfa(dfa));
    const Budget budget = Budget::of_steps(limits::steps_per_answer);
    std::string text = properties::to_yaml(machine.nfa, machine.names) + "meanings:\n";
    for (const State q : dfa.states())
      text += fmt::format(
          "  {}: {}\n", machine.names[q],
          properties::yaml_scalar(
              to_string(simplify(to_regex(trim(to_nfa(words_leading_to(dfa, q, budget))), budget)),
                        dfa.alphabet(), vocabulary_.notation)));
    offer({text,
           "Each state means the words that lead to it. ε has the meaning of the start, each "
           "transition keeps the meanings, and those of the accepting states make up the language.",
           "", machine});
  }

  Glimpses glimpses() const override { return as_dfa_->glimpses(); }
  void review(Notes& notes) const override { as_dfa_->review(notes); }

 private:
  const Dfa& minimal() const { return reference_.minimal().value(); }

  /// The DFA may also stand under a key of its own, and then in any format.
  static Node machine_in(const Node& answer) {
    Node rest = without_keys(answer, keys_of_meanings);
    const bool is_wrapped =
        rest.items.size() == 2 && is_among(folded(rest.items[0].text), "dfa automaton");
    if (rest.items.empty() || is_blank(rest))
      fail(answer.place, "there is no DFA here",
           "write `start`, `accept` and `transitions` beside `meanings`");
    return is_wrapped ? rest.items[1] : rest;
  }

  WrittenProof read_proof(const WrittenAutomaton& written, const Node* meanings,
                          const Budget& budget, Notes& notes) const {
    const Dfa dfa = complete(written.dfa.value());
    if (dfa.size() > most_states_of_a_proof + 1)
      throw BudgetExceeded("a proof is past the limit of 200 states");
    WrittenProof proof{{dfa, written.machine.names, std::vector<std::optional<Dfa>>(dfa.size())}};
    const bool has_dead_state = dfa.size() > written.machine.names.size();
    if (has_dead_state) proof.induction.names.push_back(fresh_name("dead", written.machine.names));
    if (meanings != nullptr) read_meanings(*meanings, vocabulary_, proof, budget, notes);
    const State last = to_state(dfa.size() - 1);
    if (has_dead_state && !proof.induction.meanings[last] &&
        std::ranges::count(proof.others, last) == 0)
      proof.others.push_back(last);
    const std::vector<bool> reached = reachable_states(dfa);
    for (const State q : dfa.states())
      if (const auto& meaning = proof.induction.meanings[q];
          reached[q] || (meaning && !is_empty(*meaning)))
        proof.in_use.push_back(q);
    std::erase_if(proof.others, [&](State q) { return !reached[q]; });
    fill_in_the_rest(proof, budget);
    return proof;
  }

  Strings faults_in(const WrittenProof& proof, const Budget& budget) const {
    Strings without;
    for (const State q : proof.in_use)
      if (!proof.induction.meanings[q] && std::ranges::count(proof.others, q) == 0)
        without.push_back(proof.induction.names[q]);
    Strings faults = failed_steps(proof.induction, minimal(), budget);
    if (!without.empty())
      faults.insert(faults.begin(), fmt::format("There is no meaning that can be read for {}.",
                                                listed_as_code(without, "or")));
    return faults;
  }

  /// The share of the meanings that are right, and a sentence that gives it. One wrong meaning
  /// fails several steps, and one wrong transition changes several meanings, but each is one slip.
  std::pair<double, std::string> standing_of(const WrittenProof& proof,
                                             const Budget& budget) const {
    const auto& [dfa, names, meanings] = proof.induction;
    if (suits_a_right_dfa(proof.induction, minimal(), budget))
      return {1, "Its meanings are those of a right DFA."};
    std::size_t wrong = 0;
    std::size_t all = 0;
    // The first state that means "all the rest" is wrong only if another is.
    for (const State q : proof.in_use) {
      if (!proof.others.empty() && q == proof.others[0]) continue;
      ++all;
      wrong += meanings[q] == words_leading_to(dfa, q, budget) ? 0 : 1;
    }
    // Spare states must not make a slip look smaller.
    all = std::max<std::size_t>(1, std::min(all, minimal().size()));
    const std::size_t right = all - std::min(wrong, all);
    return {
        static_cast<double>(right) / static_cast<double>(all),
        fmt::format("Of the {} that count, {} the words that lead there.", counted(all, "meaning"),
                    right == 1 ? "1 gives" : fmt::format("{} give", right))};
  }

  void give_credit(Judgement& judgement, const WrittenProof& proof, const Budget& budget) const {
    const bool is_right = std::exchange(judgement.verdict, Verdict::wrong) != Verdict::wrong;
    if (!proof.doubt.empty()) judgement.mark.doubt = proof.doubt;
    if (!part_marks_) {
      judgement.mark.credit = 0;
      judgement.mark.explanation = refuted().mark.explanation;
      return;
    }
    const double for_dfa = is_right ? 1 : std::min(judgement.mark.credit, most_credit_when_wrong);
    const auto [share, sentence] = standing_of(proof, budget);
    const double factor = judgement.mark.rule_factor;
    mark_as(
        judgement.mark, for_dfa * (1 + share) / 2,
        fmt::format("{} {} Half of the DFA's share depends on the meanings.",
                    is_right ? "Your DFA is right."
                             : fmt::format("Your DFA alone would earn {}.", percentage(for_dfa)),
                    sentence));
    if (factor < 1)
      judgement.mark.explanation += fmt::format(
          " The DFA breaks a rule of the problem, so it keeps {} of that.", percentage(factor));
  }

  logic::Vocabulary vocabulary_;
  SharedProblem as_dfa_;
  Reference reference_;
  bool part_marks_;
};

}  // namespace

ProblemType dfa_proof_problem() {
  return problem_type<DfaProofProblem>(
      "dfa_proof",
      {reference_key(), examples_key(), part_marks_key(), whole_number_key("max_states"),
       flag_key("complete"), flag_key("minimal"), rule_credit_key()},
      automaton_keys() + Keys{Key{"meanings", R"({"type": ["object", "null"]})",
                                  "For each state, a condition on w, or a regex."}
                                  .needed()});
}

}  // namespace nerode::grader
