#include "problems/problem.hpp"

#include <nerode/engine/boolean.hpp>
#include <nerode/properties/yaml.hpp>

#include "answer/formats.hpp"
#include "feedback/credit.hpp"

namespace nerode::grader {

Nfa build_language(const Node& node, const Scope& scope) {
  const Recipe recipe = read_language(node, scope);
  try {
    return recipe({}, Budget());
  } catch (const BudgetExceeded& error) {
    fail(node.place, fmt::format("this language is too large to build: {}", error.what()),
         "describe it more simply");
  }
}

void check_examples(const Fields& examples, const Alphabet& alphabet,
                    const std::function<bool(const Word&)>& holds) {
  for (const bool expected : {true, false}) {
    const Node* words = examples.find(expected ? "accept" : "reject");
    if (words == nullptr) continue;
    for (const Node* item : items_of(*words)) {
      if (holds(read_word(item->token("a word"), alphabet)) != expected) {
        fail(item->place,
             fmt::format("the example \"{}\" is listed under `{}`, but the reference {} it",
                         shortened(item->text, 80), expected ? "accept" : "reject",
                         expected ? "rejects" : "accepts"),
             "mend the reference, or the example");
      }
    }
  }
}

void check_examples(const ProblemSetting& setting, const std::function<bool(const Word&)>& holds) {
  if (const Node* examples = setting.fields.find("examples")) {
    check_examples(Fields(*examples, "`examples`", {"accept", "reject"}), setting.scope.alphabet,
                   holds);
  }
}

const Node& yaml_of(const Content& answer, std::string_view asked_for) {
  if (const auto* node = std::get_if<Node>(&answer)) return *node;
  Place place;
  if (const auto* automaton = std::get_if<AutomatonDraft>(&answer)) place = automaton->place;
  if (const auto* regex = std::get_if<RegexDraft>(&answer)) place = regex->text.place;
  if (const auto* other = std::get_if<OtherMachine>(&answer)) place = other->place;
  fail(place,
       fmt::format("this is a file from a simulator, and the problem asks for {}", asked_for),
       "fill in the answer sheet's YAML");
}

Judgement correct_because(std::string explanation) {
  return {.verdict = Verdict::correct, .credit = 1, .explanation = std::move(explanation)};
}

Judgement refuted(Strings findings) {
  return {.verdict = Verdict::wrong,
          .explanation = "A wrong answer earns no credit on this problem.",
          .findings = std::move(findings)};
}

Judgement refuted_by(std::string finding) { return refuted({std::move(finding)}); }

bool gives_part_marks(const Fields& fields, bool by_default) {
  return fields.choice("credit", {"all_or_nothing", "closeness"}, by_default);
}

void mark_by_parts(Judgement& judgement, std::size_t right, std::size_t all, std::string_view parts,
                   bool part_marks) {
  if (!part_marks) return;
  judgement.credit = std::min(most_credit_when_wrong,
                              all == 0 ? 0 : static_cast<double>(right) / static_cast<double>(all));
  judgement.explanation = fmt::format("It has {} of {} {} right. That earns {}.", right, all, parts,
                                      right == 0 ? "no credit" : percentage(judgement.credit));
}

WrittenAutomaton read_given_automaton(const Node& node, const Scope& scope) {
  auto automaton = read_if_automaton(node, scope);
  if (!automaton || automaton->places.size() != automaton->machine.names.size()) {
    fail(node.place, "`given` must be an automaton whose transitions each read one symbol or ε",
         "write it out, or name its file as `{file: m.yaml}`");
  }
  return std::move(*automaton);
}

NamedNfa read_given_dfa(const Node& node, const Scope& scope) {
  WrittenAutomaton given = read_given_automaton(node, scope);
  if (!given.dfa) {
    Diagnostic error = given.why_not_dfa.value();
    error.severity = Severity::error;
    throw InputError(error);
  }
  if (!given.dfa->is_complete())
    given.machine.names.push_back(fresh_name("dead", given.machine.names));
  return {to_nfa(complete(*given.dfa)), given.machine.names};
}

Strings as_comments(const std::string& heading, const NamedNfa& machine) {
  Strings lines{"# " + heading};
  for (const std::string& line :
       split(trimmed(properties::to_yaml(machine.nfa, machine.names)), '\n'))
    lines.push_back("#   " + line);
  return lines;
}

WrittenAutomaton read_automaton_answer(const Content& answer, const Alphabet& alphabet,
                                       Braces braces, Notes& notes) {
  const auto draft = read_draft(answer, "a DFA", notes, braces);
  if (const auto* regex = std::get_if<RegexDraft>(&draft)) {
    fail(regex->text.place, "this is text, and the problem asks for a DFA",
         "write `start`, `accept` and `transitions`, each on a line of its own");
  }
  return read_automaton(std::get<AutomatonDraft>(draft), alphabet, true, notes);
}

}  // namespace nerode::grader
