#include "formats/labels.hpp"

#include <algorithm>

#include "text/decode.hpp"
#include "text/unicode.hpp"
#include "text/yaml/fields.hpp"
#include "text/yaml/hashes.hpp"

namespace nerode::grader {
namespace {

bool is_plainly_epsilon(std::string_view label) {
  static const Strings spellings = split(
      "ε ϵ λ Λ ɛ Ɛ 𝜀 𝜖 eps epsilon lambda Epsilon Lambda EPS EPSILON LAMBDA \\epsilon \\varepsilon "
      "\\lambda",
      ' ');
  return label.empty() || std::ranges::count(spellings, label) > 0;
}

bool stands_in_for_epsilon(std::string_view label) {
  return label.size() == 1 && is_one_of(label[0], "e$@&!");
}

bool looks_like_regex(std::string_view label) {
  return character_count(label) > 1 &&
         (label.find_first_of("*+()|") != std::string_view::npos || contains(label, "∪"));
}

/// `[0-9]` as JFLAP has it, and `0-9` and `0..9` as people do.
std::optional<Strings> range_in(std::string_view label) {
  if (label.starts_with('[') && label.ends_with(']')) label = label.substr(1, label.size() - 2);
  const bool has_shape =
      (label.size() == 3 && label[1] == '-') || (label.size() == 4 && label.substr(1, 2) == "..");
  const auto both = [&](bool (*is_kind)(char)) {
    return is_kind(label.front()) && is_kind(label.back());
  };
  if (!has_shape || label.front() >= label.back() || !(both(is_digit) || both(is_letter)))
    return std::nullopt;
  Strings symbols;
  for (char c = label.front(); c <= label.back(); ++c)
    symbols.emplace_back(1, c);
  return symbols;
}

/// The pieces of `0,1`, `{0, 1}` or `[0, 1]`.
std::optional<Strings> list_in(std::string_view label) {
  if (label.size() > 2 && ((label.starts_with('{') && label.ends_with('}')) ||
                           (label.starts_with('[') && label.ends_with(']')))) {
    label = label.substr(1, label.size() - 2);
  }
  const Strings pieces = split_and_trim(label, ',');
  return pieces.size() > 1 && std::ranges::count(pieces, "") == 0 ? std::optional(pieces)
                                                                  : std::nullopt;
}

/// Names the code point of a character that may be the double of a symbol, such as a Cyrillic а.
std::string exactly_shown(std::string_view text) {
  if (character_count(text) != 1 || is_ascii(text.front())) return code(text);
  return fmt::format("{} (U+{:04X})", code(text),
                     static_cast<std::uint32_t>(decode_utf8(text).code_point));
}

[[noreturn]] void fail_on_label(const Token& label, const Alphabet& alphabet) {
  if (looks_like_regex(label.text)) {
    fail(
        label.place,
        fmt::format("the label {} is a regex, and a transition reads one symbol", code(label.text)),
        "draw one transition for each symbol, with states in between where they are needed");
  }
  fail(label.place,
       fmt::format("{} is not in the alphabet {}", exactly_shown(label.text), shown(alphabet)),
       "use one of those symbols, or `ε` in an NFA");
}

std::vector<Word> read_single_label(const Token& label, const Alphabet& alphabet, Notes& notes) {
  if (const auto symbol = alphabet.find(label.text)) return {{*symbol}};
  if (is_plainly_epsilon(label.text)) return {{}};
  if (stands_in_for_epsilon(label.text)) {
    notes.note(label.place, code(label.text) + " was read as ε");
    return {{}};
  }
  const auto word = alphabet.read(label.text);
  const auto range = word && !label.text.starts_with('[') ? std::nullopt : range_in(label.text);
  if (!range && label.text != "Σ") {
    if (!word) fail_on_label(label, alphabet);
    return {*word};
  }
  if (range && !label.text.starts_with('['))
    notes.note(label.place, code(label.text) + " was read as a range of symbols");
  std::vector<Word> words;
  for (const std::string& name : range.value_or(alphabet.names()))
    if (const auto symbol = alphabet.find(name)) words.push_back({*symbol});
  if (words.empty()) fail_on_label(label, alphabet);
  return words;
}

}  // namespace

bool is_epsilon_spelling(std::string_view label) {
  return is_plainly_epsilon(label) || stands_in_for_epsilon(label);
}

std::string shown(const Alphabet& alphabet) {
  return "{" + shortened(join(alphabet.names(), ", "), 120) + "}";
}

std::vector<Word> read_label(const Token& label, const Alphabet& alphabet, bool from_jflap,
                             Notes& notes) {
  if (const auto symbol = alphabet.find(label.text)) return {{*symbol}};
  const Token plain =
      without_lookalikes({std::string(trimmed(label.text)), label.place}, alphabet.names(), notes);
  const auto pieces =
      alphabet.find(",") || alphabet.find(plain.text) ? std::nullopt : list_in(plain.text);
  if (!pieces) return read_single_label(plain, alphabet, notes);
  if (from_jflap) {
    notes.note(label.place,
               fmt::format("the label {} was read as {} separate symbols", code(label.text),
                           pieces->size()),
               "JFLAP itself takes it as one word, so draw one transition for each");
  }
  std::vector<Word> words;
  for (const std::string& piece : std::set(pieces->begin(), pieces->end())) {
    std::ranges::move(read_single_label({piece, label.place}, alphabet, notes),
                      std::back_inserter(words));
  }
  return words;
}

std::optional<Word> try_read_word(std::string_view text, const Alphabet& alphabet) {
  const auto word = alphabet.read(text);
  return !word && is_plainly_epsilon(trimmed(text)) ? Word() : word;
}

Word read_word(const Token& text, const Alphabet& alphabet) {
  if (const auto cut = cut_off(text, alphabet); cut && alphabet.read(cut->text))
    refuse_cut_text(text, alphabet);
  const auto word = try_read_word(text.text, alphabet);
  if (!word) {
    fail(text.place,
         fmt::format("{} is not a word over the alphabet {}", code(text.text), shown(alphabet)),
         "use only those symbols; the empty word is `\"\"`");
  }
  return *word;
}

std::vector<Word> read_words(const Node& list, const Alphabet& alphabet) {
  return mapped(items_of(list),
                [&](const Node* item) { return read_word(item->token("a word"), alphabet); });
}

void SymbolsSeen::add_declared(const Strings& symbols) {
  declared_ = join(Alphabet(declared_), Alphabet(symbols)).names();
}

void SymbolsSeen::add_word(std::string_view text) {
  if (!is_plainly_epsilon(text) || std::ranges::all_of(text, is_letter)) words_.emplace(text);
}

void SymbolsSeen::add_label(std::string_view label, bool from_jflap) {
  const bool is_epsilon =
      is_plainly_epsilon(label) || (stands_in_for_epsilon(label) && label != "e" && !from_jflap);
  if (is_epsilon || label == "Σ" || looks_like_regex(label)) return;
  if (const auto range = range_in(label))
    used_.insert(range->begin(), range->end());
  else if (character_count(label) == 1)
    used_.emplace(label);
  else
    (from_jflap ? words_ : long_labels_).emplace(label);
}

void SymbolsSeen::add(const AutomatonDraft& automaton) {
  if (automaton.alphabet) {
    Strings symbols = *automaton.alphabet;
    // Some people list ε in an NFA's alphabet, and they do not mean that it is a symbol.
    std::erase_if(symbols, is_plainly_epsilon);
    add_declared(symbols);
    return;
  }
  for (const DraftTransition& transition : automaton.transitions) {
    const std::string label(trimmed(transition.label.text));
    for (const std::string& piece : list_in(label).value_or(Strings{label}))
      add_label(piece, automaton.from_jflap);
  }
}

void SymbolsSeen::add(const RegexDraft& regex, Notation notation) {
  if (regex.alphabet)
    add_declared(*regex.alphabet);
  else
    regexes_.emplace_back(regex, regex.notation.value_or(notation));
}

Alphabet SymbolsSeen::alphabet() const {
  std::set<std::string> used = used_;
  const auto so_far = [&] {
    return join(Alphabet(declared_), Alphabet({used.begin(), used.end()}));
  };
  const Alphabet short_symbols = so_far();
  std::ranges::copy_if(long_labels_, std::inserter(used, used.end()),
                       [&](const auto& label) { return !short_symbols.read(label); });
  const Alphabet of_automata = so_far();
  for (const std::string& word : words_) {
    for (const std::string& character : of_automata.read(word) ? Strings() : characters(word))
      if (character != " ") used.insert(character);
  }
  for (const auto& [regex, notation] : regexes_) {
    // Beside an automaton over {00, 01}, a regex's `00` is that symbol and not two zeros.
    if (of_automata.has_long_symbols()) continue;
    Notes ignored;
    try {
      const Strings symbols =
          symbols_used(without_lookalikes(regex.text, declared_, ignored).text, notation);
      used.insert(symbols.begin(), symbols.end());
    } catch (const RegexError& error) {
      fail(regex.text.place_of(error.remark().offset), error.remark().message, error.remark().help);
    }
  }
  return so_far();
}

}  // namespace nerode::grader
