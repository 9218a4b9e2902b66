#include "problems/problem.hpp"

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

}  // namespace nerode::grader
