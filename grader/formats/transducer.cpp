#include "formats/transducer.hpp"

#include "formats/formats.hpp"
#include "formats/labels.hpp"

namespace nerode::grader {
namespace {

/// The words that one side of a label stands for.
std::vector<Word> words_of_side(const Token& side, const Alphabet& alphabet) {
  if (side.text != "Σ" || alphabet.find("Σ")) return {read_word(side, alphabet)};
  return mapped(alphabet.symbols(), [](Symbol a) { return Word{a}; });
}

/// In `Σ/ΣΣ`, each Σ on the right is the symbol that was read.
Word written_for(const Word& read, const std::pair<Token, Token>& pair, const Alphabet& input,
                 const Alphabet& output) {
  const auto& [left, right] = pair;
  if (!contains(right.text, "Σ") || output.find("Σ")) return read_word(right, output);
  if (left.text != "Σ")
    fail(right.place, "on the right, `Σ` is the symbol that was read, so it needs `Σ` on the left",
         "write a pair for each symbol");
  const std::string symbol = input.spell(read) + (output.has_long_symbols() ? " " : "");
  return read_word({replaced(right.text, "Σ", symbol), right.place}, output);
}

}  // namespace

std::vector<std::pair<Token, Token>> pairs_in(const Token& label) {
  if (is_plainly_epsilon(label.text)) return {{{"", label.place}, {"", label.place}}};
  std::vector<std::pair<Token, Token>> pairs;
  Strings waiting;
  for (const std::string& piece : split_and_trim(label.text, ',')) {
    std::string plain = piece;
    for (const char* sign : {"->", "→", ":", ";", "|"})
      if (!contains(plain, "/")) plain = replaced(plain, sign, "/");
    const Strings sides = split(plain, '/');
    waiting.emplace_back(trimmed(sides.empty() ? "" : sides[0]));
    if (sides.size() > 2) break;
    // In `0,1/ε`, both symbols have the one output.
    for (const std::string& read : sides.size() == 2 ? std::exchange(waiting, {}) : Strings())
      pairs.push_back({{read, label.place}, {std::string(trimmed(sides[1])), label.place}});
  }
  if (!waiting.empty() || pairs.empty())
    fail(label.place, code(label.text) + " does not say what is read and what is written",
         "write it as `0/11`, with `ε` for nothing");
  return pairs;
}

AutomatonDraft read_transducer_tree(const Node& node, Notes& notes) {
  if (!node.is_map() || node.find("for") != nullptr || node.find("transitions") == nullptr)
    fail(node.place, "a transducer needs `start` and `transitions`",
         "write a row as `q: {0/00: q, 1/ε: q}`");
  const bool says_accept = std::ranges::any_of(node.entries(), [](const Entry& entry) {
    return part_named(entry.key.text) == Part::accept;
  });
  Node whole = node;
  if (!says_accept) whole.add(scalar_node({"accept", node.place}), list_node(node.place.source));
  Notes own;
  AutomatonDraft draft = read_automaton_tree(whole, own);
  for (Diagnostic note : own.all()) {
    if (!says_accept && contains(note.message, "does not accept"))
      note.message =
          note.message.substr(0, note.message.find('`', 1) + 1) + " has no transitions of its own";
    notes.add(note);
  }
  for (DraftState& state : draft.states)
    state.accepts = state.accepts || !says_accept;
  return draft;
}

Transducer read_transducer(const AutomatonDraft& draft, const Alphabet& input,
                           const Alphabet& output) {
  TransducerBuilder t{{}, draft.starts, mapped(draft.states, &DraftState::accepts)};
  for (const DraftTransition& transition : draft.transitions)
    for (const auto& pair : pairs_in(transition.label))
      for (const Word& read : words_of_side(pair.first, input))
        t.add(transition.from, read, written_for(read, pair, input, output), transition.to);
  return t.build(input, output);
}

}  // namespace nerode::grader
