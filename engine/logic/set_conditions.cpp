#include <utility>

#include "logic/set_parser.hpp"

namespace nerode::logic {
namespace {

constexpr std::string_view number_relations = "= != < <= > >=";
constexpr std::string_view text_relations =
    "in notin = != subset superset ⊊ ⊈ ⊂ contains starts_with ends_with prefix_of suffix_of "
    "substring_of subsequence_of run_of";
constexpr std::string_view ends_of_conditions = "and or implies iff if then ) } , : . for such";

constexpr Doubt remainder_on_the_right{
    "this `mod` takes the remainder of the right side alone",
    "for a congruence, write `a ≡ b (mod 3)`; else put brackets round the right side"};
constexpr Doubt remainder_in_a_sum{"this `mod` takes the remainder of the last term alone",
                                   "put brackets round the sum, or round the remainder"};
constexpr Doubt bounds_of_two_names{
    "this is read as two conditions, each on one name",
    "for both bounds on both names, write a chain for each; else write `and` for the comma"};
constexpr Doubt symbol_as_a_name{"this is a symbol of the alphabet, and no name",
                                 "for any one symbol, use a letter that is not in the alphabet"};

Formula negated_if(bool negates, Formula condition) {
  const std::size_t place = condition.offset;
  return negates ? sorted("not", place, std::move(condition)) : std::move(condition);
}

void conjoin(std::optional<Formula>& all, Formula more) {
  const std::size_t place = more.offset;
  all = all ? sorted("and", place, std::move(*all), std::move(more)) : std::move(more);
}

Formula numeral(const char* digits, std::size_t place) {
  return {.op = Op::digits, .text = digits, .offset = place, .sort = Sort::number};
}

void require_word(const Formula& text, const char* help) {
  if (text.sort != Sort::word)
    throw Error(text.offset, "a word is needed here, and this is a language", help);
}

/// `w contains 00 + 11` is `w in Σ* (00 + 11) Σ*`.
Formula has_a_part_in(Formula word, const Lexeme& sign, Formula parts) {
  const Formula any = on_languages(
      "star", sign.offset, {{.op = Op::any_symbol, .offset = sign.offset, .sort = Sort::language}});
  std::vector<Formula> factors{std::move(parts)};
  if (sign.text != "starts_with") factors.insert(factors.begin(), any);
  if (sign.text != "ends_with") factors.push_back(any);
  return sorted("in", sign.offset, std::move(word),
                on_languages("concat", sign.offset, std::move(factors)));
}

}  // namespace

Formula SetParser::parse(Sort sort) {
  // A book often gives the language a name first.
  if (sort == Sort::language && peek().kind == Lexeme::Kind::name && sees("=", 1)) at_ += 2;
  Formula whole = sort == Sort::truth ? condition() : language();
  take(".");
  expect_end();
  return whole;
}

bool SetParser::sees(std::string_view signs, std::size_t ahead) const {
  return peek(ahead).kind == Lexeme::Kind::sign &&
         (" " + std::string(signs) + " ").find(" " + peek(ahead).text + " ") != std::string::npos;
}

void SetParser::expect(std::string_view closer, std::size_t opened_at) {
  if (take(closer)) return;
  if (peek().kind == Lexeme::Kind::end)
    throw Error(std::max(opened_at, here()), "this ends with a bracket still open",
                "add a " + in_backticks(closer));
  if (sees("∩"))
    throw Error(here(), "this sign joins languages", "between conditions, write `and`");
  throw Error(here(), in_backticks(peek().text) + " cannot stand here",
              "look for a missing " + in_backticks(closer) + " or operator before it");
}

Sort SetParser::sort_of(const std::string& name) const {
  if ((name[0] >= 'A' && name[0] <= 'Z') || std::ranges::count(vocabulary_.languages, name) > 0)
    return Sort::language;
  const auto known = sorts_.find(name);
  return known == sorts_.end() ? Sort::unknown : known->second;
}

SetParser::Attempt SetParser::attempt(Formula (SetParser::*read)()) {
  // Each set within a set is read once for each way to read what is round it.
  constexpr std::size_t most_attempts = 20'000;
  if (++attempts_ > most_attempts)
    throw Error(here(), "this is past the limit on nesting", "name its parts with `define`");
  const auto before = std::tuple(at_, depth_, bar_closes_);
  Attempt result;
  try {
    result.formula = (this->*read)();
  } catch (const Error& error) {
    if (attempts_ > most_attempts) throw;
    result.error = error;
  }
  result.end = at_;
  std::tie(at_, depth_, bar_closes_) = before;
  return result;
}

Formula SetParser::condition() {
  const bool outer = std::exchange(bar_closes_, false);
  Formula whole = implication();
  while (sees("iff") || (sees("if") && sees("and", 1) && sees("only", 2) && sees("if", 3))) {
    const std::size_t place = here();
    at_ += sees("iff") ? 1 : 4;
    whole = sorted("iff", place, std::move(whole), implication());
  }
  // As in `x y in L for some y`.
  if (const std::size_t place = here(); sees("for"))
    if (const auto quantifier = take_quantifier())
      whole = quantified(*quantifier, place, std::move(whole));
  bar_closes_ = outer;
  return whole;
}

Formula SetParser::implication() {
  Formula left = disjunction();
  const std::size_t place = here();
  if (!take("implies")) return left;
  return sorted("implies", place, std::move(left), nested([&] { return implication(); }));
}

Formula SetParser::negation() {
  const std::size_t place = here();
  if (const auto quantifier = take_quantifier())
    return quantified(*quantifier, place, std::nullopt);
  if (take("if")) return if_and_then(place);
  // Before a language, `¬` is its complement.
  if (sees("¬")) {
    if (Attempt complement = attempt(&SetParser::comparison_of_texts);
        complement.formula && peek(1).kind != Lexeme::Kind::function &&
        sort_of(peek(1).text) != Sort::word) {
      at_ = complement.end;
      return std::move(*complement.formula);
    }
  }
  if (take("not") || take("¬")) return sorted("not", place, nested([&] { return negation(); }));
  return comparison_of_each();
}

Formula SetParser::if_and_then(std::size_t place) {
  Formula premise = nested([&] { return condition(); });
  take(",");
  if (!take("then")) throw Error(here(), "a `then` is needed here", "write `if ... then ...`");
  return sorted("implies", place, std::move(premise), nested([&] { return condition(); }));
}

std::optional<std::string> SetParser::take_quantifier() {
  if (sees("for") && sees("all some no", 1)) return "for " + lexemes_[(at_ += 2) - 1].text;
  if (sees("there") && sees("exists is", 1)) return at_ += 2, "for some";
  if (take("forall")) return "for all";
  if (take("nexists")) return "for no";
  return take("exists") ? std::optional("for some") : std::nullopt;
}

bool SetParser::take_such_that() {
  return take(":") || take(".") || (take("such") && take("that"));
}

/// `for all x prefix_of w: P` becomes `for all x: x prefix_of w implies P`.
Formula SetParser::quantified(const std::string& quantifier, std::size_t place,
                              std::optional<Formula> body) {
  Formula whole = sorted(quantifier == "for all" ? "for all" : "for some", place);
  std::optional<Formula> range;
  const auto is_new_name = [&](std::size_t ahead) {
    return peek(ahead).kind == Lexeme::Kind::name &&
           std::ranges::count(whole.operands, peek(ahead).text, &Formula::text) == 0;
  };
  do {
    if (!is_new_name(0))
      throw Error(
          here(),
          "a name is needed here" +
              std::string(peek().kind == Lexeme::Kind::quoted ? ", and this is a symbol" : ""),
          "use a letter that is not in the alphabet, as in `for all x prefix_of w: ...`");
    const std::size_t names = std::max<std::size_t>(names_listed(), 1);
    for (std::size_t i = 0; i < names; ++i)
      whole.operands.push_back({Op::name, peek(2 * i).text, peek(2 * i).offset});
    if (names_listed() > 0)
      conjoin(range, comparison_of_each());
    else
      ++at_;
  } while (sees(",") && is_new_name(1) && take(","));
  if (body) {
    if (take_such_that()) conjoin(range, nested([&] { return disjunction(); }));
  } else if (take_such_that() || take(",") || sees("( forall exists for")) {
    body = nested([&] { return condition(); });
  } else {
    throw Error(here(), "a `:` is needed here", "put one between the names and the condition");
  }
  if (range)
    body = sorted(quantifier == "for all" ? "implies" : "and", place, std::move(*range),
                  std::move(*body));
  whole.operands.push_back(std::move(*body));
  return negated_if(quantifier == "for no", std::move(whole));
}

/// How many names stand here with commas between them and a relation after them, as in `i, j >= 0`.
std::size_t SetParser::names_listed() const {
  for (std::size_t names = 1; peek(2 * (names - 1)).kind == Lexeme::Kind::name; ++names) {
    const std::size_t after = (2 * names) - 1;
    if (sees(text_relations, after) || sees(number_relations, after) || sees("not is", after))
      return names;
    if (!sees(",", after)) break;
  }
  return 0;
}

Formula SetParser::comparison_of_each() {
  const std::size_t names = names_listed();
  if (names < 2) return comparison();
  const std::size_t first = at_;
  const std::size_t last = at_ + (2 * (names - 1));
  std::optional<Formula> all;
  for (std::size_t name = first; name <= last; name += 2) {
    // The relation is read again with each name in the place of the last.
    std::swap(lexemes_[name], lexemes_[last]);
    at_ = last;
    Attempt one = attempt(&SetParser::comparison);
    std::swap(lexemes_[name], lexemes_[last]);
    if (one.error) throw Error(*one.error);
    at_ = one.end;
    conjoin(all, std::move(one.formula.value()));
  }
  return std::move(all.value());
}

Formula SetParser::comparison() {
  const Function* function =
      peek().kind == Lexeme::Kind::function ? function_named(peek().text, true, true) : nullptr;
  if (function != nullptr && function->gives == Sort::truth) return predicate();
  std::vector<Attempt> ways{attempt(&SetParser::comparison_of_texts),
                            attempt(&SetParser::comparison_of_numbers)};
  if (sees("(")) ways.push_back(attempt(&SetParser::bracketed_condition));
  // If none fits, the one that got furthest says why.
  const auto progress = [&](const Attempt& way) {
    return std::pair(way.error ? std::max(way.error->offset, lexemes_[way.end].offset)
                               : lexemes_[way.end].offset,
                     !way.error);
  };
  auto best = std::ranges::max_element(ways, {}, progress);
  if (best->error) throw Error(*best->error);
  if (best == ways.begin() && progress(ways[0]) == progress(ways[1])) {
    const Formula* compared = &best->formula.value();
    while (compared->op == Op::both)
      compared = &compared->operands.back();
    // In `n + 1 = 1 + n` the name stands in arithmetic, though unions would fit too.
    if (compared->operands[0].sort == Sort::language && !names_in(*compared).empty())
      ++best;
    else
      best->formula.value().variable = reads_both_ways;
  }
  at_ = best->end;
  if (peek().kind != Lexeme::Kind::end && !sees(ends_of_conditions)) expect_end();
  return std::move(best->formula.value());
}

Formula SetParser::bracketed_condition() {
  const std::size_t place = lexemes_[at_++].offset;
  Formula inner = nested([&] { return condition(); });
  expect(")", place);
  return inner;
}

Formula SetParser::predicate() {
  const Lexeme& name = lexemes_[at_++];
  const Function* function = function_named(name.text, true, true);
  if (!take("("))
    throw Error(here(), in_backticks(name.text) + " needs its argument in brackets",
                "write " + in_backticks(name.text + "(...)"));
  Formula argument =
      nested([&] { return function->takes == Sort::number ? number() : language(); });
  expect(")", name.offset);
  return {function->op, name.text, name.offset, {std::move(argument)}, function, true, Sort::truth};
}

/// `a ≡ b (mod m)`, after b.
Formula SetParser::congruence(Formula left, Formula right, std::size_t place) {
  if (right.is("mod")) {
    left = sorted("-", place, std::move(left), std::move(right.operands[0]));
    right = Formula(right.operands[1]);
  } else {
    const bool is_bracketed = sees("(") && sees("mod", 1);
    if (!is_bracketed && !sees("pmod"))
      throw Error(here(), "a modulus is needed here", "write `a ≡ b (mod 3)`");
    at_ += is_bracketed ? 2 : 1;
    left = sorted("-", place, std::move(left), std::move(right));
    right = number();
    if (is_bracketed) expect(")", place);
  }
  return sorted("=", place, sorted("mod", place, std::move(left), std::move(right)),
                numeral("0", place));
}

/// Whether the term, which starts at that lexeme, is a remainder with no brackets round it.
bool SetParser::is_bare_remainder(const Formula& term, std::size_t first) const {
  int depth = 0;
  for (std::size_t at = first; at < at_ && lexemes_[at].offset < term.offset; ++at)
    depth += (lexemes_[at].text == "(" ? 1 : 0) - (lexemes_[at].text == ")" ? 1 : 0);
  return term.is("mod") && depth == 0;
}

/// Books write `|w| = 0 mod 3` for a congruence. The right side starts at the lexeme `first`.
Formula SetParser::number_relation(Formula left, const Lexeme& sign, const Formula& right,
                                   std::size_t first) {
  const bool is_equation = sign.text == "=" || sign.text == "!=";
  const bool may_be_congruence =
      is_equation && is_bare_remainder(right, first) && !left.is("mod") && left.op != Op::digits;
  if ((may_be_congruence && names_in(right.operands[0]).empty()) ||
      (is_equation && (sees("pmod") || (sees("(") && sees("mod", 1)))))
    return negated_if(sign.text == "!=", congruence(std::move(left), right, sign.offset));
  Formula relation = sorted(sign.text, sign.offset, std::move(left), right);
  if (may_be_congruence) relation.operands[1].doubt = &remainder_on_the_right;
  return relation;
}

/// `i < j < k` is `i < j and j < k`.
Formula SetParser::comparison_of_numbers() {
  const std::size_t first = at_;
  Formula left = number();
  if ((left.is("+") || left.is("-")) && !left.operands[0].is("mod") &&
      is_bare_remainder(left.operands[1], first))
    left.operands[1].doubt = &remainder_in_a_sum;
  const std::size_t place = here();
  const bool is_said = take("is");
  const bool negates = take("not") || take("notin") || take("≢");
  const std::string& sign = lexemes_[at_ - 1].text;
  if ((negates && sign == "≢") || take("≡"))
    return negated_if(negates, congruence(std::move(left), number(), place));
  if (const Function* test = is_said ? function_named(peek().text, true) : nullptr;
      test != nullptr && test->gives == Sort::truth)
    return negated_if(
        negates,
        {test->op, lexemes_[at_++].text, place, {std::move(left)}, test, true, Sort::truth});
  std::optional<Formula> all;
  if ((negates && sign == "notin") || take("in")) {
    if (take("ℕ") || (peek().text == "N" && std::ranges::count(vocabulary_.languages, "N") == 0 &&
                      left.sort == Sort::number && sort_of(left.text) == Sort::number && ++at_ > 0))
      return negated_if(negates, sorted(">=", place, std::move(left), numeral("0", place)));
    if (!take("{"))
      throw Error(here(), "a number can only be in ℕ, or in a list", "write it as `n in {1, 2}`");
    do {
      Formula one = sorted("=", place, left, number());
      all = all ? sorted("or", place, std::move(*all), std::move(one)) : std::move(one);
    } while (take(","));
    expect("}", place);
    return negated_if(negates, std::move(*all));
  }
  while (const Lexeme* relation = take_infix(Form::comparison)) {
    const std::size_t first_on_right = at_;
    Formula right = number();
    // As in `0 <= i, j <= 2`.
    if (left.op == Op::digits && right.op == Op::name && relation->text.starts_with('<') &&
        sees(",") && peek(1).kind == Lexeme::Kind::name && sees("< <=", 2))
      right.doubt = &bounds_of_two_names;
    conjoin(all, number_relation(std::move(left), *relation, right, first_on_right));
    left = std::move(right);
  }
  if (!all)
    throw Error(here(), "a condition is needed, and before this stands only a number",
                "compare it with `=`, `<` or the like, or write `even(...)`");
  return negated_if(negates, std::move(*all));
}

Formula SetParser::comparison_of_texts() {
  Formula left = text();
  std::optional<Formula> all;
  for (take("is"); sees(text_relations) || (sees("not") && sees(text_relations, 1));) {
    const bool negates = take("not");
    const Lexeme& sign = lexemes_[at_++];
    Formula right = text();
    conjoin(all, negated_if(negates, relation_between(std::move(left), sign, right)));
    left = std::move(right);
  }
  if (all) return std::move(*all);
  const std::string what = left.sort == Sort::word ? "word" : "language";
  if (sees(number_relations))
    throw Error(
        here(),
        in_backticks(peek().text) + " needs a number on each side, and before it stands a " + what,
        left.sort == Sort::word ? "for its length, write `len(w)` or `|w|`" : "write `subset`");
  if (sees("mod") && left.sort == Sort::word)
    throw Error(here(), "a number is needed before `mod`, and this is a word",
                "write `value(w)` or `len(w)`");
  throw Error(here(), "a condition is needed, and before this stands only a " + what,
              "go on with `in`, `=`, `contains`, `starts_with`, `ends_with` or `subset`");
}

Formula SetParser::relation_between(Formula left, const Lexeme& sign, Formula right) {
  const std::string& name = sign.text;
  const std::size_t place = sign.offset;
  if (name == "⊂")
    throw Error(place, "books differ on whether `⊂` allows equal sets", "write `⊆` or `⊊`");
  if (name == "in" || name == "notin") {
    require_word(left, "between languages, write `subset`");
    if (right.op == Op::name && right.sort == Sort::word)
      throw Error(place,
                  "a language is needed after this, and " + in_backticks(right.text) + " is a word",
                  "for a part of a word, write `w contains 00`");
    if (left.op == Op::constant && right.op == Op::any_symbol) left.doubt = &symbol_as_a_name;
    return negated_if(name == "notin",
                      sorted("in", place, std::move(left), as_language(std::move(right))));
  }
  if (name == "contains" || name.ends_with("_with")) {
    require_word(left, "write `w contains 00`, and join conditions with `and`");
    if (right.sort == Sort::language) return has_a_part_in(std::move(left), sign, std::move(right));
    return sorted(name == "contains"      ? "substring_of"
                  : name == "starts_with" ? "prefix_of"
                                          : "suffix_of",
                  place, std::move(right), std::move(left));
  }
  if (name.ends_with("_of")) {
    for (const Formula* side : {&left, &right})
      require_word(*side, "name a word of it, as in `for some x in A: ...`");
    return sorted(name, place, std::move(left), std::move(right));
  }
  const bool is_equation = name == "=" || name == "!=";
  if (is_equation && left.sort == right.sort)
    return sorted(name, place, std::move(left), std::move(right));
  // A word that is free to be anything is not meant to be a whole language.
  for (const Formula* side : {&left, &right})
    if (is_equation && side->op == Op::name && side->sort == Sort::word)
      throw Error(place, "a word is compared with a language here",
                  "write `in`, or put the word in braces");
  left = as_language(std::move(left));
  right = as_language(std::move(right));
  if (name == "superset") std::swap(left, right);
  if (name == "⊊")
    return sorted("and", place, sorted("subset", place, left, right),
                  sorted("!=", place, left, right));
  return negated_if(
      name == "⊈", sorted(is_equation ? name : "subset", place, std::move(left), std::move(right)));
}

}  // namespace nerode::logic
