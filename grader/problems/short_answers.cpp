#include "problems/short_answers.hpp"

#include <nerode/engine/patterns.hpp>
#include <nerode/engine/thompson.hpp>

#include "problems/judgement.hpp"
#include "problems/references/sets.hpp"
#include "text/decode.hpp"

namespace nerode::grader {

bool read_yes_or_no(const Node& node, std::string_view yes, std::string_view no) {
  const Token text = node.token("`true` or `false`");
  const std::string word = folded(replaced(text.text, ".", ""));
  if (!word.empty() && (is_among(word, "true yes t y") || is_among(word, yes))) return true;
  if (!word.empty() && (is_among(word, "false no f n") || is_among(word, no))) return false;
  fail(text.place, code(text.text) + " is not `true` or `false`",
       "write one of the two, and nothing after it");
}

Node without_remarks(const Node& map) {
  return map.is_map() && !map.is_set() ? without_keys(map,
                                                      "reason because why explanation reasoning "
                                                      "justification comment comments note notes")
                                       : map;
}

Nfa automaton_of_set(const Formula& set, const Token& text, const Alphabet& alphabet,
                     const Budget& budget, Notes& notes) {
  constexpr std::uint64_t steps_to_check = 300'000;
  for (const logic::Error& doubt : logic::doubts_about(set))
    notes.warn(text.place_of(doubt.offset), doubt.what(), doubt.help);
  return on_line(text, [&] {
    try {
      Nfa nfa = logic::compile(set, {alphabet}, budget);
      logic::check_on_short_words(nfa, set, {alphabet}, steps_to_check);
      return nfa;
    } catch (const logic::Refusal& refusal) {
      throw Undecidable(
          fmt::format("no automaton was found for {}: {}", code(text.text), refusal.what()));
    }
  });
}

Nfa read_any_language(const Node& node, const logic::Vocabulary& vocabulary, const Budget& budget,
                      Notes& notes) {
  const Alphabet& alphabet = vocabulary.alphabet;
  if (const Node* set = node.find("set"); set != nullptr && node.items.size() == 2)
    return read_any_language(*set, vocabulary, budget, notes);
  if (node.is_list()) return from_words(read_words(node, alphabet), alphabet);
  const auto draft = is_unquoted_set(node) ? RegexDraft{formula_text(node, {alphabet})}
                                           : read_draft(node, "a language", notes);
  if (const auto* automaton = std::get_if<AutomatonDraft>(&draft))
    return read_automaton(*automaton, alphabet, false, notes).machine.nfa;
  const Token& text = std::get<RegexDraft>(draft).text;
  try {
    return to_nfa(read_regex({text}, alphabet, vocabulary.notation, notes).regex, alphabet, budget);
  } catch (const InputError&) {
    if (!contains_any(text.text, {"{", " - ", "∖"})) throw;
  }
  refuse_guessed_symbols(text);
  return automaton_of_set(
      on_line(text, [&] { return logic::parse_language(text.text, vocabulary); }), text, alphabet,
      budget, notes);
}

}  // namespace nerode::grader
