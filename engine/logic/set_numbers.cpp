#include <utility>

#include "logic/set_parser.hpp"

namespace nerode::logic {
namespace {

constexpr std::size_t largest_base = 36;

Formula number_from(std::string name, std::size_t offset, std::vector<Formula> arguments) {
  const Function* function = function_named(name, true, true);
  return {function->op, std::move(name), offset, std::move(arguments), function,
          true,         Sort::number};
}

}  // namespace

std::optional<std::size_t> digit_of(std::string_view symbol, std::size_t base) {
  std::size_t digit = 0;
  if (symbol.size() == 1 && is_letter(symbol[0]))
    digit = 10 + static_cast<std::size_t>((symbol[0] | ' ') - 'a');
  else if (symbol.size() > 2 || !std::ranges::all_of(symbol, is_digit))
    return std::nullopt;
  else
    digit = std::stoul(std::string(symbol));
  return digit < base ? std::optional(digit) : std::nullopt;
}

Formula SetParser::number() { return sum(); }

Formula SetParser::factor() {
  const std::size_t place = here();
  const auto another = [&] { return nested([&] { return factor(); }); };
  if (take("-")) return sorted("minus sign", place, another());
  Formula base = number_atom();
  while (take("!"))
    base = sorted("!", place, std::move(base));
  if (const std::size_t sign = here(); take("^")) {
    Formula exponent = take("-") ? sorted("minus sign", sign, number_atom()) : number_atom();
    if (take("^")) exponent = sorted("^", sign, std::move(exponent), another());
    base = sorted("^", sign, std::move(base), std::move(exponent));
  }
  // `2n`, `2|x|` and `i j` are products, as on paper.
  const bool is_name = peek().kind == Lexeme::Kind::name;
  const bool goes_on = base.op == Op::digits
                           ? is_name || peek().kind == Lexeme::Kind::function || sees("#") ||
                                 (sees("(") && !sees("mod", 1)) || (sees("|") && !bar_closes_)
                           : is_name && sort_of(peek().text) == Sort::number;
  return take("·") || goes_on ? sorted("*", place, std::move(base), another()) : base;
}

Formula SetParser::number_atom() {
  const Lexeme& lexeme = peek();
  if (sees("|")) return length_or_size();
  if (sees("#")) return count_after_hash();
  if (lexeme.kind == Lexeme::Kind::function) return number_call();
  if (take("(") || take("{")) {
    const bool outer = std::exchange(bar_closes_, false);
    Formula inner = nested([&] { return number(); });
    expect(lexeme.text == "(" ? ")" : "}", lexeme.offset);
    bar_closes_ = outer;
    return inner;
  }
  const Sort sort = lexeme.kind == Lexeme::Kind::name ? sort_of(lexeme.text) : Sort::truth;
  if (lexeme.kind == Lexeme::Kind::digits || sort == Sort::number || sort == Sort::unknown) {
    ++at_;
    return {.op = lexeme.kind == Lexeme::Kind::digits ? Op::digits : Op::name,
            .text = lexeme.text,
            .offset = lexeme.offset,
            .sort = Sort::number};
  }
  const std::string needed = "a number is needed here";
  if (sort == Sort::word)
    throw Error(here(), needed + ", and " + in_backticks(lexeme.text) + " is a word",
                "for its length, write " + in_backticks("len(" + lexeme.text + ")"));
  if (lexeme.kind == Lexeme::Kind::quoted)
    throw Error(here(), needed + ", and " + in_backticks(lexeme.text) + " is a symbol",
                "name the number by a letter that is not in the alphabet");
  throw Error(here(),
              needed + (sort == Sort::language ? ", and a capital letter names a language" : ""),
              "write a numeral, a small letter, `len(w)` or `count(0, w)`");
}

Formula SetParser::length_or_size() {
  Attempt length = attempt(&SetParser::length_in_bars);
  Attempt size = length.formula ? Attempt() : attempt(&SetParser::size_in_bars);
  Attempt& best = size.formula || (size.error && size.error->offset > length.error.value().offset)
                      ? size
                      : length;
  at_ = best.end;
  if (best.error) throw Error(*best.error);
  return std::move(best.formula.value());
}

/// `|w|`; or `|w|_0`, which counts the 0s.
Formula SetParser::length_in_bars() {
  const std::size_t place = lexemes_[at_++].offset;
  const bool outer = std::exchange(bar_closes_, true);
  Formula inner = nested([&] { return word(); });
  expect("|", place);
  bar_closes_ = outer;
  if (!take("_")) return number_from("len", place, {std::move(inner)});
  const bool has_braces = take("{");
  Formula part{Op::concatenation, "", here(), take_symbols(), nullptr, false, Sort::word};
  if (has_braces) expect("}", place);
  return number_from("count", place, {std::move(part), std::move(inner)});
}

Formula SetParser::size_in_bars() {
  const std::size_t place = lexemes_[at_++].offset;
  const bool outer = std::exchange(bar_closes_, true);
  Formula inner = nested([&] { return number(); });
  expect("|", place);
  bar_closes_ = outer;
  return number_from("abs", place, {std::move(inner)});
}

/// `#0(w)`, `#_{01}(w)` or `#(01, w)`.
Formula SetParser::count_after_hash() {
  const std::size_t place = lexemes_[at_++].offset;
  const bool is_call = take("(");
  take("_");
  const bool has_braces = take("{");
  Formula part{.op = Op::concatenation, .offset = here(), .sort = Sort::word};
  while (!sees("( , }"))
    for (Formula& piece : peek().kind == Lexeme::Kind::name ? text_atoms() : take_symbols())
      part.operands.push_back(std::move(piece));
  if (has_braces) expect("}", place);
  expect(is_call ? "," : "(", place);
  const bool outer = std::exchange(bar_closes_, false);
  Formula inner = nested([&] { return word(); });
  expect(")", place);
  bar_closes_ = outer;
  return number_from("count", place, {std::move(part), std::move(inner)});
}

Formula SetParser::number_call() {
  const Lexeme& name = peek();
  const Function* function = function_named(name.text, true, true);
  if (function == nullptr || function->gives != Sort::number)
    throw Error(
        here(),
        "a number is needed here, and " + in_backticks(name.text) + " does not give a number",
        "write `len(w)`, `count(0, w)` or `states(A)`");
  ++at_;
  if (!take("("))
    throw Error(here(), in_backticks(name.text) + " needs its arguments in brackets",
                "write " + in_backticks(name.text + "(...)"));
  const bool outer = std::exchange(bar_closes_, false);
  std::vector<Formula> arguments;
  do {
    const bool is_number =
        function->takes == Sort::number || (function->op == Op::value && !arguments.empty());
    arguments.push_back(nested([&] {
      return is_number ? number() : function->takes == Sort::language ? language() : word();
    }));
  } while (take(","));
  expect(")", name.offset);
  bar_closes_ = outer;
  if (arguments.size() > function->most_arguments || arguments.size() < function->least_arguments)
    throw Error(name.offset,
                in_backticks(name.text) + " cannot take " + std::to_string(arguments.size()) +
                    (arguments.size() == 1 ? " argument" : " arguments"),
                "give it " + std::to_string(function->most_arguments));
  if (function->op == Op::value && arguments.size() == 1)
    arguments.push_back(
        {.op = Op::digits, .text = "2", .offset = name.offset, .sort = Sort::number});
  Formula whole = number_from(name.text, name.offset, std::move(arguments));
  if (whole.op == Op::value) check_base(whole);
  if (whole.op == Op::count && whole.operands.size() == 2 && whole.operands[0].op == Op::name &&
      whole.operands[1].op == Op::constant)
    throw Error(name.offset, "this counts a word within one symbol",
                "put the word that you count first: `count(0, w)`");
  return whole;
}

void SetParser::check_base(const Formula& value) const {
  const Formula& written = value.operands[1];
  const std::size_t base =
      written.op == Op::digits && written.text.size() <= 2 ? std::stoul(written.text) : 0;
  if (base < 2 || base > largest_base)
    throw Error(written.offset, "the base must be a numeral from 2 to 36", "write `value(w, 3)`");
  const std::vector<std::string>& symbols = vocabulary_.alphabet.names();
  const auto is_a_digit = [&](const std::string& symbol) {
    return digit_of(symbol, base).has_value();
  };
  const auto is_too_large = [&](const std::string& symbol) {
    return is_digit(symbol[0]) && !is_a_digit(symbol);
  };
  if (std::ranges::none_of(symbols, is_a_digit) || std::ranges::any_of(symbols, is_too_large))
    throw Error(value.offset,
                "the symbols " + in_braces(vocabulary_.alphabet) + " are not digits in base " +
                    written.text,
                "give the base, as in `value(w, 3)`");
}

}  // namespace nerode::logic
