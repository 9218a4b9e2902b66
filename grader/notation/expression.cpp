#include "notation/expression.hpp"

#include <algorithm>
#include <array>

#include "limits.hpp"

namespace nerode::grader {
namespace {

constexpr std::size_t longest_line = 1000;

/// Each spelling with its plain one. A longer spelling stands before its prefixes.
constexpr auto signs = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"!=", "!="}, {"<>", "!="}, {"≠", "!="},     {"<=", "<="},    {"≤", "<="},  {">=", ">="},
    {"≥", ">="},  {"==", "="},  {"&&", "and"},   {"∧", "and"},    {"||", "or"}, {"∨", "or"},
    {"¬", "not"}, {"∈", "in"},  {"∉", "notin"},  {"%", "mod"},    {"·", "*"},   {"×", "*"},
    {"⋅", "*"},   {"**", "^"},  {"∃", "exists"}, {"∀", "forall"},
});

struct Lexeme {
  enum class Kind : std::uint8_t { name, digits, quoted, sign, end };
  Kind kind;
  std::string text;
  std::size_t offset;
};

bool is_keyword(std::string_view word) {
  return word == "and" || word == "or" || word == "not" || word == "in" || word == "mod";
}

/// ₁ is 1, so that `δ₁` is `δ1`.
std::optional<char> subscript_digit(std::string_view text) {
  const bool is_one = text.size() >= 3 && text.starts_with("\xE2\x82") && (text[2] & 0x3F) <= 9;
  return is_one ? std::optional(static_cast<char>('0' + (text[2] & 0x3F))) : std::nullopt;
}

class ExpressionLexer {
 public:
  ExpressionLexer(const Token& line, std::size_t begin, std::size_t end)
      : line_(line), text_(std::string_view(line.text).substr(0, end)), at_(begin) {}

  std::vector<Lexeme> all() {
    std::vector<Lexeme> lexemes;
    while ((at_ = std::min(text_.find_first_not_of(" \t\n", at_), text_.size())) < text_.size()) {
      read_into(lexemes);
    }
    lexemes.push_back({Lexeme::Kind::end, "", text_.size()});
    return lexemes;
  }

 private:
  std::string_view rest() const { return text_.substr(at_); }

  const std::pair<std::string_view, std::string_view>* sign_here() const {
    const auto* found = std::ranges::find_if(
        signs, [&](const auto& sign) { return rest().starts_with(sign.first); });
    return found == signs.end() ? nullptr : found;
  }

  std::optional<std::string_view> superscript_here() const {
    for (const auto& [raised, plain] : {std::pair{"ᴿ", "R"}, {"²", "2"}, {"³", "3"}}) {
      if (rest().starts_with(raised)) return plain;
    }
    return std::nullopt;
  }

  bool is_at_letter() const {
    return !rest().empty() &&
           (is_letter(text_[at_]) || text_[at_] == '_' ||
            (!is_ascii(text_[at_]) && sign_here() == nullptr && !superscript_here()));
  }

  std::string read_name() {
    std::string name;
    while (is_at_letter() || (!rest().empty() && (is_digit(text_[at_]) || text_[at_] == '\''))) {
      const std::string_view character = first_character(rest());
      const auto digit = subscript_digit(character);
      name += digit ? std::string(1, *digit) : std::string(character);
      at_ += character.size();
    }
    return name;
  }

  void read_into(std::vector<Lexeme>& lexemes) {
    const std::size_t begin = at_;
    if (const auto* sign = sign_here()) {
      at_ += sign->first.size();
      lexemes.push_back({Lexeme::Kind::sign, std::string(sign->second), begin});
    } else if (const auto raised = superscript_here()) {
      at_ += first_character(rest()).size();
      lexemes.push_back({Lexeme::Kind::sign, "^", begin});
      lexemes.push_back({*raised == "R" ? Lexeme::Kind::name : Lexeme::Kind::digits,
                         std::string(*raised), begin});
    } else if (is_digit(text_[at_])) {
      at_ = std::min(text_.find_first_not_of("0123456789", at_), text_.size());
      lexemes.push_back(
          {Lexeme::Kind::digits, std::string(text_.substr(begin, at_ - begin)), begin});
    } else if (text_[at_] == '\'') {
      at_ = text_.find('\'', begin + 1);
      if (at_ == std::string_view::npos)
        fail(line_.place_of(begin), "this quote is never closed", "write a symbol as `'a'`");
      lexemes.push_back(
          {Lexeme::Kind::quoted, std::string(text_.substr(begin + 1, at_++ - begin - 1)), begin});
    } else if (text_[at_] == '#') {
      lexemes.push_back({Lexeme::Kind::quoted, std::string(1, text_[at_++]), begin});
    } else if (is_at_letter() || text_[at_] == '\\') {
      at_ += text_[at_] == '\\' ? 1 : 0;
      std::string name = read_name();
      // δ* is one name, not a product.
      if ((name.starts_with("δ") || name.starts_with("delta")) &&
          (rest().starts_with('*') || rest().starts_with("^*"))) {
        at_ = text_.find('*', at_) + 1;
        name += "*" + read_name();
      }
      lexemes.push_back({is_keyword(name) ? Lexeme::Kind::sign : Lexeme::Kind::name, name, begin});
    } else {
      lexemes.push_back({Lexeme::Kind::sign, std::string(1, text_[at_++]), begin});
    }
  }

  const Token& line_;
  std::string_view text_;
  std::size_t at_;
};

class ExpressionParser {
 public:
  ExpressionParser(const Token& line, std::vector<Lexeme> lexemes)
      : line_(line), lexemes_(std::move(lexemes)) {}

  Expression parse() {
    Expression whole = disjunction();
    if (peek().kind != Lexeme::Kind::end) {
      fail(here(), code(peek().text) + " cannot stand here",
           "look for a missing comma, bracket or operator before it");
    }
    return whole;
  }

 private:
  using Kind = Expression::Kind;
  using Level = Expression (ExpressionParser::*)();

  const Lexeme& peek(std::size_t ahead = 0) const {
    return lexemes_[std::min(at_ + ahead, lexemes_.size() - 1)];
  }
  Place here() const { return line_.place_of(peek().offset); }
  bool is_at(std::initializer_list<std::string_view> any) const {
    return peek().kind == Lexeme::Kind::sign && std::ranges::count(any, peek().text) > 0;
  }
  bool take(std::string_view sign) { return is_at({sign}) && ++at_ > 0; }

  static Expression operation(std::string sign, const Place& place,
                              std::vector<Expression> operands) {
    return {Kind::operation, std::move(sign), place, std::move(operands)};
  }

  static Expression binary(std::string sign, const Place& place, Expression left,
                           Expression right) {
    Expression both = operation(std::move(sign), place, {});
    both.operands.push_back(std::move(left));
    both.operands.push_back(std::move(right));
    return both;
  }

  Expression chain(std::initializer_list<std::string_view> any, Level next) {
    Expression left = (this->*next)();
    while (is_at(any)) {
      const Place place = here();
      std::string sign = lexemes_[at_++].text;
      left = binary(std::move(sign), place, std::move(left), (this->*next)());
    }
    return left;
  }

  Expression nested(Level next) {
    if (++depth_ > limits::nesting)
      fail(here(), "this is past the nesting limit of 100", "write it more simply");
    Expression inner = (this->*next)();
    --depth_;
    return inner;
  }

  Expression disjunction() { return chain({"or"}, &ExpressionParser::conjunction); }
  Expression conjunction() { return chain({"and"}, &ExpressionParser::negation); }
  Expression sum() { return chain({"+", "-"}, &ExpressionParser::product); }
  Expression product() { return chain({"*", "/", "mod"}, &ExpressionParser::factor); }

  /// Takes `for all` or its like, and gives its plain spelling.
  std::optional<std::string> take_quantifier() {
    const std::string& first = peek().text;
    const std::string& second = peek(1).text;
    if (first == "for" && (second == "all" || second == "some" || second == "no")) {
      at_ += 2;
      return "for " + second;
    }
    const bool is_word = first == "exists" || first == "forall";
    if (!is_word || peek(1).kind != Lexeme::Kind::name) return std::nullopt;
    ++at_;
    return first == "exists" ? "for some" : "for all";
  }

  /// `for all p, q: ...` reaches as far to the right as it can. The condition is the last operand.
  Expression quantified(const std::string& quantifier, const Place& place) {
    Expression whole = operation(quantifier, place, {});
    std::vector<Expression> ranges;
    do {
      whole.operands.push_back(atom());
      if (!take("in")) continue;
      const Expression set = atom();
      for (const Expression& name : std::span(whole.operands).subspan(ranges.size()))
        ranges.push_back(binary("in", set.place, name, set));
    } while (take(","));
    if (!take(":"))
      fail(here(), "a `:` is needed here", "put one between the variables and the condition");
    Expression body = nested(&ExpressionParser::disjunction);
    for (Expression& range : ranges) {
      body = quantifier == "for all"
                 ? binary("or", place, operation("not", place, {std::move(range)}), std::move(body))
                 : binary("and", place, std::move(range), std::move(body));
    }
    whole.operands.push_back(std::move(body));
    return whole;
  }

  Expression negation() {
    const Place place = here();
    if (const auto quantifier = take_quantifier()) return quantified(*quantifier, place);
    return take("not") ? operation("not", place, {nested(&ExpressionParser::negation)})
                       : comparison();
  }

  /// `i < j < k` is `i < j and j < k`.
  Expression comparison() {
    Expression left = sum();
    const Place place = here();
    const bool negated =
        take("notin") || (is_at({"not"}) && peek(1).text == "in" && take("not") && take("in"));
    if (negated || take("in")) {
      Expression member = binary("in", place, std::move(left), sum());
      return negated ? operation("not", place, {std::move(member)}) : member;
    }
    std::optional<Expression> all;
    while (is_at({"=", "!=", "<", "<=", ">", ">="})) {
      const Place sign_place = here();
      std::string sign = lexemes_[at_++].text;
      Expression right = sum();
      // The middle of a chain is copied, so a chain within a chain would double at each level.
      if (all && depth_ > 3)
        fail(sign_place, "this chain of comparisons is nested too deeply", "join them with `and`");
      Expression link = binary(std::move(sign), sign_place, std::move(left), right);
      all = all ? binary("and", sign_place, std::move(*all), std::move(link)) : std::move(link);
      left = std::move(right);
    }
    return all ? std::move(*all) : std::move(left);
  }

  Expression factor() {
    const Place place = here();
    if (take("-")) return operation("neg", place, {nested(&ExpressionParser::factor)});
    // `2p` and `2(p + 1)` are products, as on paper.
    const bool is_coefficient = peek().kind == Lexeme::Kind::digits &&
                                peek(1).offset == peek().offset + peek().text.size() &&
                                (peek(1).kind == Lexeme::Kind::name || peek(1).text == "(");
    Expression base = atom();
    if (is_coefficient)
      return binary("side by side", place, std::move(base), nested(&ExpressionParser::factor));
    while (take("!"))
      base = operation("!", place, {std::move(base)});
    const Place sign_place = here();
    return take("^") ? binary("^", sign_place, std::move(base), nested(&ExpressionParser::factor))
                     : base;
  }

  Expression argument() {
    Expression first = nested(&ExpressionParser::disjunction);
    if (peek().kind == Lexeme::Kind::sign || peek().kind == Lexeme::Kind::end) return first;
    Expression sequence{Kind::sequence, "", first.place};
    sequence.operands.push_back(std::move(first));
    while (peek().kind != Lexeme::Kind::sign && peek().kind != Lexeme::Kind::end)
      sequence.operands.push_back(nested(&ExpressionParser::sum));
    return sequence;
  }

  std::vector<Expression> list_until(std::string_view closer, const Place& opened_at) {
    std::vector<Expression> items;
    do {
      items.push_back(argument());
    } while (take(","));
    if (!take(closer))
      fail(opened_at, "this bracket is never closed", fmt::format("add a `{}`", closer));
    return items;
  }

  Expression atom() {
    const Place place = here();
    if (take("|")) {
      Expression length{Kind::call, "len", place, {nested(&ExpressionParser::sum)}};
      if (!take("|"))
        fail(place, "this `|` is never closed", "write a length as `|w|` or `len(w)`");
      return length;
    }
    if (take("{")) return {Kind::set, "", place, list_until("}", place)};
    if (take("(")) {
      std::vector<Expression> items = list_until(")", place);
      return items.size() == 1 ? std::move(items[0])
                               : Expression{Kind::tuple, "", place, std::move(items)};
    }
    const Lexeme lexeme = peek();
    if (lexeme.kind == Lexeme::Kind::sign || lexeme.kind == Lexeme::Kind::end) {
      fail(place,
           lexeme.text.empty() ? "this ends too soon" : code(lexeme.text) + " cannot stand here",
           "a name, a number or a bracket is needed; a symbol that is a sign needs quotes, as in "
           "`'+'`");
    }
    ++at_;
    if (lexeme.kind != Lexeme::Kind::name)
      return {lexeme.kind == Lexeme::Kind::digits ? Kind::digits : Kind::quoted, lexeme.text,
              place};
    const Place bracket = here();
    return take("(") ? Expression{Kind::call, lexeme.text, place, list_until(")", bracket)}
                     : Expression{Kind::name, lexeme.text, place};
  }

  const Token& line_;
  std::vector<Lexeme> lexemes_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace

void check_line_length(const Token& line) {
  if (line.text.size() > longest_line)
    fail(line.place, "this line is past the limit of 1,000 bytes", "write it more simply");
}

Expression parse_expression(const Token& line, std::size_t begin, std::size_t end) {
  check_line_length(line);
  return ExpressionParser(line, ExpressionLexer(line, begin, end).all()).parse();
}

}  // namespace nerode::grader
