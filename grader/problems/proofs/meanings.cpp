#include "problems/proofs/meanings.hpp"

#include <nerode/engine/minimize.hpp>

#include "problems/references/sets.hpp"
#include "text/decode.hpp"

namespace nerode::grader {
namespace {

/// The set of the words that meet the condition, with the offsets of the condition's own text.
Formula set_with_condition(const std::string& name, const std::string& condition,
                           const logic::Vocabulary& vocabulary) {
  const std::string opening = "{ " + name + " : ";
  const auto own = [&](std::size_t offset) {
    return std::min(offset - std::min(offset, opening.size()), condition.size());
  };
  const std::function<void(Formula&)> move_back = [&](Formula& formula) {
    // Each power is known by its offset, so no two may fall together.
    formula.offset -= formula.offset >= opening.size() ? opening.size() : formula.offset;
    std::ranges::for_each(formula.operands, move_back);
  };
  try {
    Formula set = logic::parse_language(opening + condition + " }", vocabulary);
    move_back(set);
    return set;
  } catch (const logic::Error& error) {
    throw logic::Error(own(error.offset), error.what(), error.help);
  }
}

/// The word is w. If the condition does not speak of w but of one other word, that is meant.
Formula parse_condition(const std::string& text, const logic::Vocabulary& vocabulary) {
  const std::string usual = vocabulary.alphabet.find("w") ? "x" : "w";
  Formula set = set_with_condition(usual, text, vocabulary);
  if (set.op != Op::comprehension || logic::names_in(set.operands.back()).contains(usual))
    return set;
  Strings words;
  for (const Formula& name : std::span(set.operands).first(logic::bound_names(set)))
    if (name.sort == Sort::word && name.text != usual) words.push_back(name.text);
  if (words.size() != 1)
    throw logic::Error(0, "this does not say anything of the word " + usual,
                       fmt::format("write a condition such as `even(len({}))`", usual));
  return set_with_condition(words[0], text, vocabulary);
}

}  // namespace

bool is_all_the_rest(const Node& meaning) {
  return meaning.is_scalar() &&
         is_among(folded(meaning.text),
                  "otherwise else anythingelse everythingelse allothers therest");
}

Dfa read_meaning(const Node& meaning, const logic::Vocabulary& vocabulary, const Budget& budget,
                 Notes& notes) {
  const Alphabet& alphabet = vocabulary.alphabet;
  const Token text = formula_text(meaning, {alphabet});
  Notes own;
  try {
    Dfa language = minimal_dfa(read_any_language(meaning, vocabulary, budget, own), budget);
    notes.add(own);
    return language;
  } catch (const InputError&) {
    const bool has_a_word = std::ranges::any_of(
        text.text, [&](char c) { return is_letter(c) && !alphabet.find(std::string(1, c)); });
    if (!has_a_word || starts_with_any(text.text, {"{", "\\{"})) throw;
  }
  refuse_guessed_symbols(text);
  return minimal_dfa(
      automaton_of_set(on_line(text, [&] { return parse_condition(text.text, vocabulary); }), text,
                       alphabet, budget),
      budget);
}

}  // namespace nerode::grader
