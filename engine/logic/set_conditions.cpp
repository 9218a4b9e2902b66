// Conditions that are made of others: `and`, `not`, `implies` and the quantifiers.
#include <array>
#include <utility>

#include "logic/set_parser.hpp"

namespace nerode::logic {
namespace {

constexpr Doubt or_between_commas{
    "this `or` joins only what stands between the commas",
    "if that is meant, put brackets around it; otherwise write `and` instead of each comma"};

/// How much deeper in brackets the text is after this lexeme.
int depth_added_by(const Lexeme& lexeme) {
  if (lexeme.kind != Lexeme::Kind::sign) return 0;
  if (lexeme.text == "(" || lexeme.text == "{") return 1;
  return lexeme.text == ")" || lexeme.text == "}" ? -1 : 0;
}

bool has_a_bare_or(std::span<const Lexeme> lexemes) {
  int depth = 0;
  for (const Lexeme& lexeme : lexemes) {
    depth += depth_added_by(lexeme);
    if (depth == 0 && lexeme.text == "or") return true;
  }
  return false;
}

}  // namespace

Formula negated_if(bool negates, Formula condition) {
  const std::size_t place = condition.offset;
  return negates ? sorted("not", place, std::move(condition)) : std::move(condition);
}

void conjoin(std::optional<Formula>& all, Formula more) {
  const std::size_t place = more.offset;
  all = all ? sorted("and", place, std::move(*all), std::move(more)) : std::move(more);
}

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
  throw Error(here(), in_backticks(peek().text) + " is not allowed here",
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
    throw Error(here(), "this is over the limit on nesting", "name its parts with `define`");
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

/// Whether the name stands from here to the end of the brackets around, before any quantifier
/// introduces it again.
bool SetParser::is_used_from(std::size_t at, const std::string& name) const {
  for (int depth = 0; lexemes_[at].text != name; depth += depth_added_by(lexemes_[at++]))
    if (lexemes_[at].kind == Lexeme::Kind::end || depth < 0) return false;
  while (lexemes_[at - 1].text == "," && lexemes_[at - 2].kind == Lexeme::Kind::name)
    at -= 2;
  constexpr std::array quantifiers{"forall", "exists", "nexists", "all", "some", "no"};
  return std::ranges::count(quantifiers, lexemes_[at - 1].text) == 0;
}

/// In `¬∃x (P) ∧ Q` the brackets end the quantifier, as in books, unless Q needs x.
Formula SetParser::scope_without_a_colon(std::span<const Formula> names) {
  Attempt near = attempt(sees("(") ? &SetParser::bracketed_condition : &SetParser::negation);
  const auto is_needed = [&](const Formula& name) { return is_used_from(near.end, name.text); };
  const bool is_whole =
      lexemes_[near.end].kind == Lexeme::Kind::end || sees(ends_of_conditions, near.end - at_);
  if (!near.formula || !is_whole || std::ranges::any_of(names, is_needed)) return condition();
  at_ = near.end;
  return std::move(*near.formula);
}

/// Those after the `:`, joined to any that came before it. A comma is weaker than every other sign.
Formula SetParser::conditions_of_a_set(std::size_t place, std::optional<Formula> all) {
  const std::size_t start = at_;
  do {
    const std::size_t first = at_;
    take("and");
    Formula one = nested([&] { return condition(); });
    if (one.is("or") && (first > start || sees(",")) &&
        has_a_bare_or(std::span(lexemes_).subspan(first, at_ - first)))
      one.doubt = &or_between_commas;
    all = all ? sorted("and", place, std::move(*all), std::move(one)) : std::move(one);
  } while (take(",") || take(":"));
  return std::move(all.value());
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
  } else if (take_such_that() || take(",")) {
    body = nested([&] { return condition(); });
  } else if (sees("( forall exists for")) {
    body = nested([&] { return scope_without_a_colon(whole.operands); });
  } else {
    throw Error(here(), "a `:` is needed here", "put a `:` between the names and the condition");
  }
  if (range)
    body = sorted(quantifier == "for all" ? "implies" : "and", place, std::move(*range),
                  std::move(*body));
  whole.operands.push_back(std::move(*body));
  return negated_if(quantifier == "for no", std::move(whole));
}

}  // namespace nerode::logic
