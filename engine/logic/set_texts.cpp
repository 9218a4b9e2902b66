#include <utility>

#include "logic/operations.hpp"
#include "logic/set_parser.hpp"

namespace nerode::logic {
namespace {

constexpr Doubt backward_range{"this range goes backwards, so it has only its two ends",
                               "put the lower end first, or list the symbols"};
constexpr Doubt word_minus_word{"this is read as one word minus another, and not as a range",
                                "write a range in square brackets, as in `[a-c]` or `[0-9]`"};
constexpr Doubt flat_index{"this name is the same each time, and the digit after it is a symbol",
                           "for an index, write `x_1`; otherwise put a space before the digit"};

bool is_written_out(const Formula& text) {
  return text.sort == Sort::word && names_in(text).empty();
}

Formula word_of(std::size_t offset, std::vector<Formula> pieces) {
  return {Op::concatenation, "", offset, std::move(pieces), nullptr, false, Sort::word};
}

Formula symbol_at(std::size_t offset, Symbol a) {
  return {.op = Op::constant,
          .offset = offset,
          .sort = Sort::word,
          .constant = {Atom::Kind::symbol, 0, static_cast<std::int32_t>(a)}};
}

Formula reversal_of(Formula text, std::size_t offset) {
  if (text.sort == Sort::language) return on_languages("reverse", offset, {std::move(text)});
  return {Op::reverse, "", text.offset, {std::move(text)}, nullptr, false, Sort::word};
}

Formula one_or_more(const Formula& text) {
  return on_languages("concat", text.offset, {text, on_languages("star", text.offset, {text})});
}

std::size_t nodes_in(const Formula& formula) {
  std::size_t count = 1;
  for (const Formula& operand : formula.operands)
    count += nodes_in(operand);
  return count;
}

}  // namespace

Formula as_language(Formula text) {
  if (text.sort == Sort::language) return text;
  return {Op::singleton, "", text.offset, {std::move(text)}, nullptr, false, Sort::language};
}

Formula on_languages(std::string name, std::size_t offset, std::vector<Formula> operands) {
  for (Formula& operand : operands)
    operand = as_language(std::move(operand));
  return {Op::operation, std::move(name), offset,        std::move(operands),
          nullptr,       false,           Sort::language};
}

Formula SetParser::text() {
  Formula left = intersection();
  while (sees("∪ + -") || (sees("|") && !bar_closes_)) {
    const std::string sign = lexemes_[at_++].text;
    if (sign == "+" && (peek().kind == Lexeme::Kind::end || sees(ends_of_conditions)))
      throw Error(here(), "the `+` before this has nothing after it",
                  "in textbook notation `+` is union; for one or more, write `^+`");
    const std::size_t place = left.offset;
    Formula right = intersection();
    const bool looks_like_a_range = sign == "-" && is_written_out(left) && is_written_out(right);
    left = on_languages(sign == "-" ? "difference" : "union", place,
                        {std::move(left), std::move(right)});
    if (looks_like_a_range) left.doubt = &word_minus_word;
  }
  return left;
}

Formula SetParser::word() {
  Formula read = text();
  if (read.sort != Sort::word)
    throw Error(read.offset, "a word is needed here, and this is a language",
                "name a word of the language, as in `for some x in A: ...`");
  return read;
}

Formula SetParser::language() { return as_language(text()); }

Formula SetParser::text_in_brackets() {
  const bool outer = std::exchange(bar_closes_, false);
  Formula inner = nested([&] { return text(); });
  bar_closes_ = outer;
  return inner;
}

Formula SetParser::intersection() {
  Formula left = concatenation();
  for (const std::size_t place = left.offset;
       sees("∩") || (left.sort == Sort::language && sees("/"));) {
    const char* name = lexemes_[at_++].text == "/" ? "right_quotient" : "intersect";
    left = on_languages(name, place, {std::move(left), concatenation()});
  }
  return left;
}

bool SetParser::is_at_text() const {
  if (peek().kind == Lexeme::Kind::function) return operation_named(peek().text) != nullptr;
  return is_at_sign()
             ? sees("( { [ ~ ¬ ε ∅ Σ") || (sees(".") && vocabulary_.notation == Notation::posix &&
                                           peek(1).kind != Lexeme::Kind::end)
             : peek().kind != Lexeme::Kind::end;
}

bool SetParser::is_before_a_digit(std::size_t at) const {
  return lexemes_[at].kind == Lexeme::Kind::name && lexemes_[at + 1].kind == Lexeme::Kind::digits &&
         lexemes_[at + 1].offset == lexemes_[at].offset + 1;
}

/// A copy from a PDF turns `x₀ x₁` into `x0 x1`. Then the name never stands without a digit.
void SetParser::doubt_flat_indexes(std::vector<Formula>& pieces) const {
  std::map<std::string, std::size_t> times;
  for (Formula& piece : pieces) {
    if (piece.op != Op::name || ++times[piece.text] != 2) continue;
    std::size_t at = 0;
    while (at < lexemes_.size() && (lexemes_[at].text != piece.text || is_before_a_digit(at)))
      ++at;
    if (at < lexemes_.size()) continue;
    piece.doubt = &flat_index;
    return;
  }
}

Formula SetParser::concatenation() {
  const std::size_t place = here();
  std::vector<Formula> pieces;
  do {
    std::size_t complements = 0;
    for (; take("~") || take("¬"); ++complements)
      check_depth(complements, here());
    std::vector<Formula> atoms = text_atoms();
    // What follows a run of symbols is on the last alone, and what comes before it on the first.
    atoms.back() = with_postfixes(std::move(atoms.back()));
    for (; complements > 0; --complements)
      atoms[0] = on_languages("complement", place, {std::move(atoms[0])});
    std::ranges::move(atoms, std::back_inserter(pieces));
  } while (take("·") || is_at_text());
  if (pieces.size() == 1) return std::move(pieces[0]);
  doubt_flat_indexes(pieces);
  const bool is_word = std::ranges::count(pieces, Sort::language, &Formula::sort) == 0;
  return is_word ? word_of(place, std::move(pieces))
                 : on_languages("concat", place, std::move(pieces));
}

std::vector<Formula> SetParser::take_symbols() {
  const Lexeme& lexeme = peek();
  const bool could_be = lexeme.kind == Lexeme::Kind::digits || lexeme.kind == Lexeme::Kind::quoted;
  if (!could_be)
    throw Error(lexeme.offset, "a word or a language is needed here",
                "write symbols, a name, `ε` or a set in braces");
  const auto symbols = vocabulary_.alphabet.read(lexeme.text);
  if (!symbols || symbols->empty())
    throw Error(lexeme.offset,
                in_backticks(lexeme.text) + " is not a word over the alphabet " +
                    in_braces(vocabulary_.alphabet),
                at_ > 0 && is_before_a_digit(at_ - 1)
                    ? "check the alphabet; for an index, write " +
                          in_backticks(lexemes_[at_ - 1].text + "_" + lexeme.text.substr(0, 1))
                    : "check the alphabet; for a length, write `len(w)`");
  std::vector<Formula> pieces;
  for (const Symbol a : *symbols)
    pieces.push_back(symbol_at(lexeme.offset, a));
  ++at_;
  return pieces;
}

std::vector<Formula> SetParser::text_atoms() {
  const Lexeme& lexeme = peek();
  const std::size_t place = here();
  if (sees("{")) return {braces()};
  if (sees("[")) return {symbol_class()};
  if (lexeme.kind == Lexeme::Kind::function && is_at_text()) return {language_call()};
  if (take("ε")) return {word_of(place, {})};
  if (take("∅")) return {on_languages("union", place, {})};
  if (take("Σ") || (is_at_text() && take(".")))
    return {{.op = Op::any_symbol, .offset = place, .sort = Sort::language}};
  if (take("(")) {
    Formula inner = text_in_brackets();
    expect(")", place);
    return {inner};
  }
  if (lexeme.kind != Lexeme::Kind::name) {
    std::vector<Formula> symbols = take_symbols();
    return lexeme.kind == Lexeme::Kind::quoted && symbols.size() > 1
               ? std::vector{word_of(place, symbols)}
               : symbols;
  }
  const Sort sort = sort_of(lexeme.text);
  if (sort == Sort::number)
    throw Error(place, "a word is needed here, and " + in_backticks(lexeme.text) + " is a number",
                "use a different letter for the word");
  ++at_;
  return {{.op = Op::name,
           .text = lexeme.text,
           .offset = place,
           .sort = sort == Sort::language ? sort : Sort::word}};
}

Formula SetParser::with_postfixes(Formula base) {
  // `A^+` holds A twice, so a tower of them doubles at each level.
  constexpr std::size_t most_nodes = 5'000;
  for (const std::size_t place = base.offset;;) {
    if (nodes_in(base) > most_nodes)
      throw Error(place, "this is over the limit on size", "name its parts with `define`");
    if (take("*"))
      base = on_languages("star", place, {std::move(base)});
    else if (take("?"))
      base = on_languages("union", place, {std::move(base), word_of(place, {})});
    else if (vocabulary_.notation == Notation::posix && take("+"))
      base = one_or_more(base);
    else if (take("^"))
      base = raised(std::move(base), place);
    else
      return base;
  }
}

/// Whether the name stands nowhere but alone after `^`.
bool SetParser::is_only_a_mark(const std::string& name) const {
  for (std::size_t at = 0; at < lexemes_.size(); ++at) {
    const auto follows = [&](std::size_t back, std::string_view sign) {
      return at >= back && lexemes_[at - back].text == sign;
    };
    if (lexemes_[at].text == name && !follows(1, "^") && !(follows(2, "^") && follows(1, "{")))
      return false;
  }
  return true;
}

void SetParser::refuse_unclear_exponent() const {
  if (peek().kind == Lexeme::Kind::digits && peek().text.size() > 1 && sees("^", 1))
    throw Error(here(),
                "these digits could all be the exponent, or the last digit could be a symbol",
                "use braces or a space, as in `0^{2} 1^{3}`");
  const Lexeme& next = peek(1);
  const bool touches_a_name = !is_at_sign() && next.kind == Lexeme::Kind::name &&
                              next.offset == here() + peek().text.size();
  if (touches_a_name &&
      (sort_of(next.text) == Sort::number || (next.text[0] >= 'i' && next.text[0] <= 'n')))
    throw Error(next.offset,
                in_backticks(next.text) + " could be a part of the exponent, or a word after it",
                "use braces, as in " + in_backticks("0^{" + peek().text + next.text + "}") +
                    ", or put a space before it");
}

Formula SetParser::raised(Formula base, std::size_t place) {
  const bool has_braces = sees("{") && sees("}", 2);
  const std::string& mark = peek(has_braces ? 1 : 0).text;
  const bool is_complement =
      (mark == "c" || mark == "C") && base.sort == Sort::language && sort_of("c") != Sort::number;
  const bool is_reversal =
      mark == "R" || (mark == "r" && !names_in(base).empty() && is_only_a_mark(mark));
  if (is_reversal || mark == "*" || mark == "+" || is_complement) {
    at_ += has_braces ? 3 : 1;
    if (is_reversal) return reversal_of(std::move(base), place);
    return mark == "+"
               ? one_or_more(base)
               : on_languages(is_complement ? "complement" : "star", place, {std::move(base)});
  }

  refuse_unclear_exponent();
  Formula exponent = number_atom();
  while (take("!"))
    exponent = sorted("!", place, std::move(exponent));
  const Sort sort = base.sort;
  return {sort == Sort::word ? Op::repetition : Op::power,
          "",
          place,
          {std::move(base), std::move(exponent)},
          nullptr,
          false,
          sort};
}

Formula SetParser::language_call() {
  const Lexeme& name = lexemes_[at_++];
  const Operation& known = *operation_named(name.text);
  const std::string shape =
      "write " + in_backticks(name.text + (known.on_one != nullptr ? "(A)" : "(A, B)"));
  if (!take("("))
    throw Error(here(), in_backticks(name.text) + " needs its arguments in brackets",
                name.text.ends_with("fix")
                    ? shape + ", or " + in_backticks("x " + name.text + "_of w")
                    : shape);
  std::vector<Formula> arguments;
  do {
    arguments.push_back(text_in_brackets());
  } while (take(","));
  expect(")", name.offset);
  if (!known.takes_many && arguments.size() != (known.on_one != nullptr ? 1 : 2))
    throw Error(name.offset, in_backticks(name.text) + " has the wrong number of languages", shape);
  if (name.text == "flip" && vocabulary_.alphabet.size() != 2)
    throw Error(name.offset,
                "`flip` swaps two symbols, and the alphabet is " + in_braces(vocabulary_.alphabet),
                "use the alphabet {0, 1}");
  return name.text == "reverse" ? reversal_of(std::move(arguments[0]), name.offset)
                                : on_languages(name.text, name.offset, std::move(arguments));
}

/// `[ab]`, `[0-9]` or `[^0]`.
Formula SetParser::symbol_class() {
  const std::size_t place = lexemes_[at_++].offset;
  const bool negates = take("^");
  const Alphabet& alphabet = vocabulary_.alphabet;
  std::vector<Formula> symbols;
  while (!take("]")) {
    const bool is_range = !symbols.empty() && take("-");
    std::vector<Formula> more = take_symbols();
    const auto name_of = [&](const Formula& symbol) {
      return alphabet.name(to_symbol(static_cast<std::size_t>(symbol.constant.value)));
    };
    if (is_range && name_of(more[0]) < name_of(symbols.back())) more[0].doubt = &backward_range;
    for (const std::string low = is_range ? name_of(symbols.back()) : "";
         const Symbol a : alphabet.symbols())
      if (is_range && low < alphabet.name(a) && alphabet.name(a) < name_of(more[0]))
        symbols.push_back(symbol_at(place, a));
    symbols.insert(symbols.end(), more.begin(), more.end());
  }
  Formula listed = on_languages("union", place, std::move(symbols));
  return negates ? on_languages("difference", place,
                                {{.op = Op::any_symbol, .offset = place, .sort = Sort::language},
                                 std::move(listed)})
                 : listed;
}

/// `{0, 1}`, `{ 0^n 1^n }`, `{ w in A : ... }`, or LaTeX's braces round a language.
Formula SetParser::braces() {
  const std::size_t place = lexemes_[at_++].offset;
  const bool outer = std::exchange(bar_closes_, true);
  std::vector<Formula> items;
  std::optional<Formula> all;
  for (bool has_more = !sees("}"); has_more; has_more = take(","))
    items.push_back(nested([&] { return text(); }));
  const bool is_one_word = items.size() == 1 && items[0].sort == Sort::word;
  if (const std::size_t sign = here(); is_one_word && take("in"))
    all = sorted("in", sign, items[0], nested([&] { return language(); }));
  if (sees(": | such")) {
    if (!is_one_word)
      throw Error(items.empty() ? place : items[0].offset,
                  "one word is needed before the condition",
                  "write it with names, as in `{ x y : x in A and y in B }`");
    if (items[0].op == Op::constant)
      throw Error(items[0].offset, "this is a symbol of the alphabet, so it cannot name the word",
                  "choose another letter");
    if (!take("|")) take_such_that();
    all = conditions_of_a_set(place, std::move(all));
  }
  expect("}", place);
  bar_closes_ = outer;
  for (Formula& item : items) {
    // `{x}` is the language of the word x, but `{ 0^n }` has a word for each n.
    if (all || (item.sort == Sort::word && item.op != Op::name && !names_in(item).empty())) {
      const Formula always{.op = Op::both, .offset = place, .sort = Sort::truth};
      item = {Op::comprehension, "",    place,         {std::move(item), all.value_or(always)},
              nullptr,           false, Sort::language};
    }
  }
  return items.size() == 1 ? as_language(std::move(items[0]))
                           : on_languages("union", place, std::move(items));
}

}  // namespace nerode::logic
