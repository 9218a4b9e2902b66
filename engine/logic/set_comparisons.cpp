// The conditions that have no other within them: comparisons of numbers, words and languages.
#include "logic/set_parser.hpp"

namespace nerode::logic {
namespace {

constexpr std::string_view number_relations = "= != < <= > >=";
constexpr std::string_view text_relations =
    "in notin = != subset superset ⊊ ⊈ ⊂ contains starts_with ends_with prefix_of suffix_of "
    "substring_of subsequence_of run_of";

constexpr Doubt remainder_on_the_right{
    "this `mod` takes the remainder of the right side alone",
    "for a congruence, write `a ≡ b (mod 3)`; otherwise put brackets around the right side"};
constexpr Doubt remainder_in_a_sum{"this `mod` takes the remainder of the last term alone",
                                   "put brackets around the sum, or around the remainder"};
constexpr Doubt bounds_of_two_names{"this is read as two conditions, each on one name",
                                    "to give both bounds to both names, write a chain for each "
                                    "name; otherwise write `and` instead of the comma"};
constexpr Doubt symbol_as_a_name{"this is a symbol of the alphabet, not a name",
                                 "for any one symbol, use a letter that is not in the alphabet"};
constexpr Doubt article_in_a_word{
    "this `a` or `an` is read as a part of the word, and not as English",
    "leave it out, as in `w ends with b`; if it is a part of the word, write `ab` with no space"};

/// As in `ends with a b` and `starts with an a`. The lexemes are those after the relation.
bool starts_with_an_article(std::span<const Lexeme> lexemes) {
  if (lexemes[0].text != "a") return false;
  const std::size_t size =
      lexemes[1].text == "n" && lexemes[1].offset == lexemes[0].offset + 1 ? 2 : 1;
  const Lexeme& next = lexemes[size];
  return next.offset == lexemes[0].offset + size + 1 &&
         (next.kind == Lexeme::Kind::quoted || next.kind == Lexeme::Kind::digits);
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
                      sort_of(left.text) == Sort::number && ++at_ > 0))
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
    throw Error(here(), "a condition is needed, and there is only a number before this",
                "compare it with a sign such as `=` or `<`, or write `even(...)`");
  return negated_if(negates, std::move(*all));
}

Formula SetParser::comparison_of_texts() {
  if (sees(text_relations))
    throw Error(here(), "the left side of this condition is missing",
                "name the word in each condition, as in `w starts with 1 and w ends with 0`");
  Formula left = text();
  std::optional<Formula> all;
  for (take("is"); sees(text_relations) || (sees("not") && sees(text_relations, 1));) {
    const bool negates = take("not");
    const Lexeme& sign = lexemes_[at_++];
    const auto after = std::span(lexemes_).subspan(at_);
    Formula right = text();
    if ((sign.text == "contains" || sign.text.ends_with("_with")) && starts_with_an_article(after))
      right.doubt = &article_in_a_word;
    conjoin(all, negated_if(negates, relation_between(std::move(left), sign, right)));
    left = std::move(right);
  }
  if (all) return std::move(*all);
  const std::string what = left.sort == Sort::word ? "word" : "language";
  if (sees(number_relations))
    throw Error(
        here(),
        in_backticks(peek().text) + " needs a number on each side, but what comes before it is a " +
            what,
        left.sort == Sort::word ? "for its length, write `len(w)` or `|w|`" : "write `subset`");
  if (sees("mod") && left.sort == Sort::word)
    throw Error(here(), "a number is needed before `mod`, and this is a word",
                "write `count(0, w)`, `len(w)` or `value(w)`");
  throw Error(here(), "a condition is needed, but what comes before this is only a " + what,
              "continue with `in`, `=`, `contains`, `starts_with`, `ends_with` or `subset`");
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
      require_word(*side, "name a word of the language, as in `for some x in A: ...`");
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
