#include "engine/readings.hpp"

#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/kleene.hpp>
#include <nerode/engine/simplify.hpp>
#include <sstream>

namespace nerode::tests {
namespace {

using logic::Formula;
using logic::Op;
using logic::Sort;

constexpr std::uint64_t steps_for_a_reading = 20'000'000;

Texts pieces_of(Text text, char separator) {
  Texts pieces;
  std::istringstream stream(text);
  for (std::string piece; std::getline(stream, piece, separator);)
    pieces.push_back(piece);
  return pieces;
}

std::string joined(const Texts& texts, Text separator) {
  std::string all;
  for (Text text : texts)
    all += (&text == texts.data() ? "" : separator) + text;
  return all;
}

std::string label_of(const Formula& node, const Alphabet& alphabet) {
  static const std::map<Op, std::string> unnamed{
      {Op::concatenation, "word"}, {Op::repetition, "copies"}, {Op::reverse, "reversal"},
      {Op::singleton, "only"},     {Op::power, "power"},       {Op::any_symbol, "Σ"},
      {Op::comprehension, "set"},  {Op::both, "true"},         {Op::tuple, "tuple"},
      {Op::set, "braces"},         {Op::sequence, "sequence"}};
  if (node.op == Op::constant) return "'" + alphabet.name(to_symbol(node.constant.value)) + "'";
  if (node.op == Op::quoted) return "'" + node.text + "'";
  if (node.op == Op::unknown_function) return "?" + node.text;
  if (node.op != Op::name) return node.text.empty() ? unnamed.at(node.op) : node.text;
  std::string name = node.text;
  std::ranges::replace(name, ' ', '~');
  return (node.sort == Sort::number ? "#" : "") + name;
}

/// A number's name has `#` before it, and a name that is bound again has `~` after it.
std::string shape_of(const Formula& node, const Alphabet& alphabet) {
  Texts parts;
  for (const Formula& operand : node.operands)
    parts.push_back(shape_of(operand, alphabet));
  const bool has_brackets = !parts.empty() || node.op == Op::concatenation || node.op == Op::set;
  return label_of(node, alphabet) + (has_brackets ? "(" + joined(parts, ", ") + ")" : "");
}

std::string first_words(const Dfa& dfa) {
  Texts words;
  for (const Word& word : first_accepted(dfa, 6))
    words.push_back(word.empty() ? "ε" : logic::LongWord(word).text(dfa.alphabet(), 8));
  return joined(words, ", ");
}

class Reading {
 public:
  Reading(Text text, const logic::Vocabulary& vocabulary)
      : text_(text), vocabulary_(vocabulary), given_{vocabulary.alphabet} {}

  Texts lines;

  void remark(std::size_t offset, Text message, Text help) {
    const std::string indent(character_count(std::string_view(text_).substr(0, offset)), ' ');
    lines.push_back(indent + (offset <= text_.size() ? "^ " : "^ (past the end) ") + message);
    if (!help.empty()) lines.push_back(indent + "  " + help);
  }

  void remark(const RegexRemark& said) {
    remark(said.offset, said.message, said.help);
    EXPECT_EQ(said.column, character_count(text_.substr(0, said.offset)) + 1) << text_;
  }

  void language() { tree(logic::parse_language(text_, vocabulary_)); }
  void statement() { tree(logic::parse_statement(text_, vocabulary_)); }
  void term() { tree(logic::parse_formula(text_)); }
  void word() { tree(logic::parse_word(text_, alphabet(), vocabulary_.languages)); }

  void regex() {
    const ParsedRegex parsed = read_regex(text_, alphabet(), vocabulary_.notation);
    lines.push_back("= " + to_string(parsed.regex, alphabet()));
    if (parsed.extended_at) remark(*parsed.extended_at, "extended", "");
    for (const RegexRemark& note : parsed.notes)
      remark(note);
  }

  void simplified() { shorter(simplify(parse_regex(text_, alphabet()))); }

  /// From the minimal DFA, by ripping states and by Kleene's table.
  void converted() {
    const Nfa nfa = trim(to_nfa(dfa_of(text_, alphabet())));
    shorter(to_regex(nfa));
    if (nfa.size() < 4) shorter(KleeneTable(nfa).language());
  }

  void symbols() {
    lines.push_back("= {" + joined(symbols_used(text_, vocabulary_.notation), " ") + "}");
  }

  /// The evaluator must agree with the automaton on each word that it can decide.
  void built() {
    const Formula set = logic::parse_language(text_, vocabulary_);
    const Nfa nfa = logic::compile(set, given(), budget_);
    const std::size_t checked = logic::check_on_short_words(nfa, set, given(), 2'000'000);
    const Dfa dfa = minimal_dfa(nfa);
    lines.push_back("= " + std::to_string(dfa.size()) + " states, " + std::to_string(checked) +
                    " words checked: " + first_words(dfa));
  }

  /// By the evaluator alone. A word has `?` if a search for it was cut short. Over one symbol, a
  /// word is shown as its length.
  void members() {
    const Formula set = logic::parse_language(text_, vocabulary_);
    const logic::World world = logic::world_of(set, given(), true);
    Texts words;
    for (const Word& word : words_up_to(alphabet(), alphabet().size() == 1 ? 16 : 4)) {
      logic::Evaluator values{.budget = budget_, .world = &world};
      const bool is_in = values.is_in(logic::LongWord(word), set);
      const std::string letters = word.empty() ? "ε" : alphabet().spell(word);
      const std::string spelling = alphabet().size() == 1 ? std::to_string(word.size()) : letters;
      if (is_in || !values.is_exact) words.push_back(spelling + (values.is_exact ? "" : "?"));
    }
    lines.push_back("= {" + joined(words, ", ") + "}");
  }

  void settled() {
    const Formula claim = logic::parse_statement(text_, vocabulary_);
    const auto [proof, suspect] = logic::settle(claim, given(), budget_);
    lines.push_back(!proof.empty() ? "= proved " + proof : suspect ? "= suspected" : "= open");
    if (logic::names_symbols(claim)) lines.back() += " (it names symbols)";
    if (!suspect) return;
    for (const auto& [name, word] : suspect->words)
      lines.back() += ", " + name + " = \"" + alphabet().spell(word) + "\"";
    for (const auto& [name, number] : suspect->numbers)
      lines.back() += ", " + name + " = " + number.str();
    for (const auto& [name, nfa] : suspect->languages)
      if (!given_.languages.contains(name))
        lines.back() += ", " + name + " = {" + first_words(minimal_dfa(nfa)) + "}";
    verdict(claim, *suspect);
  }

  void decided() { verdict(logic::parse_statement(text_, vocabulary_), given()); }

 private:
  const Alphabet& alphabet() const { return vocabulary_.alphabet; }

  /// Each language is the words that end with the last symbol. A word is the first two symbols,
  /// and a number is 3.
  const logic::Given& given() {
    const Symbol last = to_symbol(alphabet().size() - 1);
    for (Text name : vocabulary_.languages)
      given_.languages.emplace(name, ending_with({last}, alphabet()));
    for (const auto& [name, sort] : vocabulary_.values)
      if (sort == Sort::word)
        given_.words[name] = {Symbol{0}, last};
      else
        given_.numbers[name] = 3;
    return given_;
  }

  void shorter(const Regex& regex) {
    EXPECT_TRUE(is_language(to_nfa(regex, alphabet()), text_));
    lines.push_back("= " + to_string(regex, alphabet()));
  }

  /// In a set each part has its sort. A name stands where it was written, or at a raised letter.
  void expect_well_formed(const Formula& node, bool has_sorts) const {
    EXPECT_TRUE(!has_sorts || node.sort != Sort::unknown) << node.text;
    const char there = node.offset < text_.size() ? text_[node.offset] : ' ';
    EXPECT_TRUE(node.op != Op::name || there == node.text[0] || there == '\\' ||
                static_cast<unsigned char>(there) > 0x7F)
        << node.text;
    for (const Formula& operand : node.operands)
      expect_well_formed(operand, has_sorts);
  }

  void tree(const Formula& formula) {
    expect_well_formed(formula, formula.sort != Sort::unknown);
    lines.push_back("= " + shape_of(formula, alphabet()));
    for (const logic::Error& doubt : logic::doubts_about(formula))
      remark(doubt.offset, doubt.what(), doubt.help);
  }

  void verdict(const Formula& claim, const logic::Given& values) {
    const bool holds = logic::is_true(claim, values, budget_);
    const std::string why = holds ? "" : logic::why_false(claim, values, budget_);
    lines.push_back((holds ? "= true" : "= false") + (why.empty() ? "" : ": " + why));
  }

  Text text_;
  const logic::Vocabulary& vocabulary_;
  logic::Given given_;
  Budget budget_ = Budget::of_steps(steps_for_a_reading);
};

}  // namespace

Texts Reader::read(Text text) const {
  static const std::map<std::string, void (Reading::*)()> ways{{"language", &Reading::language},
                                                               {"statement", &Reading::statement},
                                                               {"term", &Reading::term},
                                                               {"word", &Reading::word},
                                                               {"regex", &Reading::regex},
                                                               {"symbols", &Reading::symbols},
                                                               {"built", &Reading::built},
                                                               {"members", &Reading::members},
                                                               {"settled", &Reading::settled},
                                                               {"decided", &Reading::decided},
                                                               {"simplified", &Reading::simplified},
                                                               {"converted", &Reading::converted}};
  Reading reading(text, vocabulary);
  try {
    (reading.*ways.at(kind))();
  } catch (const logic::Error& error) {
    EXPECT_NE(error.help, "") << text;
    reading.remark(error.offset, error.what(), error.help);
  } catch (const RegexError& error) {
    EXPECT_NE(error.remark().help, "") << text;
    reading.remark(error.remark());
  } catch (const logic::Undefined& error) {
    reading.lines.push_back(std::string("= undefined: ") + error.what());
  } catch (const BudgetExceeded& error) {
    reading.lines.push_back(std::string("= given up: ") + error.what());
  } catch (const SelfCheckFailed& error) {
    ADD_FAILURE() << text << ": " << error.what();
  }
  return reading.lines;
}

Reader reader_from(Text line) {
  const Texts settings = pieces_of(line.substr(2), ' ');
  Reader reader{settings.at(0)};
  for (Text setting : std::span(settings).subspan(1)) {
    const std::string key = setting.substr(0, setting.find('='));
    const Texts values = pieces_of(setting.substr(std::min(key.size() + 1, setting.size())), ';');
    if (key == "posix")
      reader.vocabulary.notation = Notation::posix;
    else if (key == "alphabet")
      reader.vocabulary.alphabet = values.size() == 1 ? Alphabet::of(values[0]) : Alphabet(values);
    else if (key == "names")
      reader.vocabulary.languages = values;
    else if (key == "word" || key == "number")
      reader.vocabulary.values[values.at(0)] = key == "word" ? Sort::word : Sort::number;
    else
      throw std::invalid_argument("there is no setting " + key);
  }
  return reader;
}

}  // namespace nerode::tests
