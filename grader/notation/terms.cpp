#include "notation/terms.hpp"

#include <algorithm>
#include <map>

#include "answer/labels.hpp"

namespace nerode::grader {
namespace {

using Op = Term::Op;
using Syntax = Expression::Kind;

constexpr std::uint64_t largest_numeral = 1'000'000;
constexpr std::size_t most_tags = 1000;

/// `01` is a symbol's name or a word, and never the number 1.
std::optional<std::int32_t> numeral(std::string_view text) {
  const auto number = text.size() > 1 && text.starts_with('0') ? std::nullopt : to_number(text);
  return number && *number <= largest_numeral ? std::optional(static_cast<std::int32_t>(*number))
                                              : std::nullopt;
}

class TermReader {
 public:
  explicit TermReader(Vocabulary& vocabulary) : words_(vocabulary) {}

  Term value(const Expression& e) {
    Term term = read(e);
    if (term.type == Type::truth)
      fail(e.place, "this is a condition, and a state or a part of one is needed here",
           "conditions go after `if`");
    return term;
  }

  Term condition(const Expression& e) {
    Term term = read(e);
    if (term.type != Type::truth)
      fail(e.place, describe(e, term) + ", and a condition is needed here",
           "write one such as `q in A` or `q = r`");
    return term;
  }

  Term symbol(const Expression& e) {
    Term term = value(e);
    const bool is_unknown_constant = term.op == Op::constant && !words_.symbol_of(term.constant);
    if (is_unknown_constant || term.type == Type::state || term.type == Type::tag ||
        term.type == Type::tuple) {
      fail(e.place,
           fmt::format("{}, and a symbol of {} is needed here", describe(e, term),
                       shown(words_.alphabet)),
           term.type == Type::tag ? how_to_declare(e.text, "Σ")
                                  : "use a symbol, or a variable that ranges over Σ");
    }
    return term;
  }

 private:
  static Term make(Op op, Type type, const Expression& e, std::vector<Term> operands,
                   std::size_t input = 0) {
    return {op, type, input, {}, 0, std::move(operands), e.place};
  }

  static Term constant(Type type, Atom atom, const Expression& e) {
    return {Op::constant, type, 0, atom, 0, {}, e.place};
  }

  std::string how_to_declare(const std::string& name, const std::string& domain) const {
    if (const auto advice = words_.advice_on_start(name)) return *advice;
    Strings names(words_.variables.size());
    std::ranges::transform(words_.variables, names.begin(), &RuleVariable::name);
    const auto meant = nearest(name, names);
    return fmt::format("{}if it is a variable, add `{}: {}` to `for`",
                       meant ? "did you mean " + code(*meant) + "? Or " : "", name, domain);
  }

  std::string describe(const Expression& e, const Term& term) const {
    const std::string what = e.operands.empty() ? code(e.text) : "this";
    switch (term.type) {
      case Type::tag:
        return what + (term.op == Op::constant ? " is not declared under `for`, so it is a tag"
                                               : " is a tag");
      case Type::state:
        return what + " is a state of M" + words_.suffixes[term.input];
      case Type::tuple:
        return what + " is a tuple";
      default:
        return what +
               (term.type == Type::symbol ? " is a symbol" : " is a number or a listed value");
    }
  }

  Term state_of(std::optional<std::size_t> input, const Expression& e, std::string_view user) {
    Term term = value(e);
    if (term.type != Type::state || term.input != input.value_or(term.input)) {
      const std::string& suffix = words_.suffixes[input.value_or(0)];
      fail(e.place, fmt::format("{}, and {} needs a state of M{}", describe(e, term), user, suffix),
           term.type == Type::tag
               ? how_to_declare(e.text, "Q" + suffix)
               : fmt::format("use `s{0}`, or a variable that ranges over Q{0}", suffix));
    }
    return term;
  }

  Term number(const Expression& e) {
    Term term = value(e);
    const bool symbols_are_numbers = std::ranges::count(words_.symbols, Atom::Kind::number,
                                                        &Atom::kind) == std::ssize(words_.symbols);
    if (term.type != Type::number && !(term.type == Type::symbol && symbols_are_numbers)) {
      fail(e.place, describe(e, term) + ", and a number is needed here",
           term.type == Type::tag ? how_to_declare(e.text, "0..4")
                                  : "use a variable that ranges over numbers, such as `i: 0..4`");
    }
    return term;
  }

  Term name(const Expression& e) {
    const auto variable = std::ranges::find(words_.variables, e.text, &RuleVariable::name);
    if (variable != words_.variables.end()) {
      return {Op::variable,
              variable->type,
              variable->input,
              {},
              static_cast<std::size_t>(variable - words_.variables.begin()),
              {},
              e.place};
    }
    if (const auto input = words_.input_named(e.text, "s"))
      return make(Op::start, Type::state, e, {}, *input);
    if (const auto a = words_.alphabet.find(e.text))
      return constant(Type::symbol, words_.symbols[*a], e);
    if (words_.input_named(e.text, "A") || words_.input_named(e.text, "Q")) {
      fail(e.place, code(e.text) + " is a set of states, and one value is needed here",
           fmt::format("use a variable, as in `q if q in {}`", e.text));
    }
    const auto tag =
        static_cast<std::size_t>(std::ranges::find(words_.tags, e.text) - words_.tags.begin());
    if (tag == most_tags)
      fail(e.place, "the construction is past the limit of 1,000 tags",
           "count with a variable such as `i: 0..9`");
    if (tag == words_.tags.size()) words_.tags.push_back(e.text);
    return constant(Type::tag, {Atom::Kind::tag, 0, static_cast<std::int32_t>(tag)}, e);
  }

  Term literal(const Expression& e) const {
    const auto value = e.kind == Syntax::digits ? numeral(e.text) : std::nullopt;
    if (value) return constant(Type::number, {Atom::Kind::number, 0, *value}, e);
    const auto a = words_.alphabet.find(e.text);
    if (!a) {
      fail(e.place,
           fmt::format("{} is not a symbol of {}, nor a number up to a million", code(e.text),
                       shown(words_.alphabet)),
           "a word can stand only in `δ*(q, ...)`");
    }
    return constant(Type::symbol, words_.symbols[*a], e);
  }

  /// The symbols of `01`, `aa`, `a b` or `ε`.
  void add_word(const Expression& e, std::vector<Term>& symbols) {
    if (e.kind == Syntax::sequence || e.is("side by side")) {
      for (const Expression& part : e.operands)
        add_word(part, symbols);
      return;
    }
    const bool is_whole = !e.operands.empty() || words_.alphabet.find(e.text) ||
                          std::ranges::count(words_.variables, e.text, &RuleVariable::name) > 0;
    if (is_whole) {
      symbols.push_back(symbol(e));
    } else if (const auto word = try_read_word(e.text, words_.alphabet);
               word && e.kind != Syntax::name) {
      for (const Symbol a : *word)
        symbols.push_back(constant(Type::symbol, words_.symbols[a], e));
    } else if (!is_epsilon_spelling(e.text)) {
      for (const std::string& letter : characters(e.text))
        symbols.push_back(
            symbol({is_digit(letter[0]) ? Syntax::digits : Syntax::name, letter, e.place}));
    }
  }

  Term call(const Expression& e) {
    const std::string function = replaced(replaced(e.text, "delta", "δ"), "*", "");
    const auto input = words_.input_named(function, "δ");
    const bool is_reaches = words_.input_named(function, "reaches") || function == "reaches";
    if (words_.suffixes.empty()) {
      fail(e.place, code(e.text) + " has no meaning here, since this problem has no input M",
           "give the states as numbers, tags or tuples, as in `n -1-> (n + 1) mod 5`");
    }
    if (!input && !is_reaches) {
      const std::string& suffix = words_.suffixes[0];
      fail(e.place, code(e.text) + " is not a function",
           fmt::format("the functions are `δ{0}` (or `delta{0}`), `δ{0}*` and `reaches`", suffix));
    }
    if (e.operands.size() != 2) {
      fail(e.place,
           fmt::format("{} takes two arguments, and here it has {}", code(e.text),
                       e.operands.size()),
           is_reaches ? "write `reaches(q, r)`" : "write `δ(q, a)`");
    }
    std::vector<Term> operands{state_of(input, e.operands[0], code(e.text))};
    const std::size_t machine = operands[0].input;
    if (is_reaches) {
      operands.push_back(state_of(machine, e.operands[1], "`reaches`"));
    } else if (contains(e.text, "*")) {
      add_word(e.operands[1], operands);
    } else {
      operands.push_back(symbol(e.operands[1]));
    }
    return make(is_reaches ? Op::reaches : Op::delta, is_reaches ? Type::truth : Type::state, e,
                std::move(operands), machine);
  }

  Term equality(const Expression& left, const Expression& right, const Expression& whole) {
    std::vector<Term> sides{value(left), value(right)};
    const auto is_rigid = [](const Term& t) {
      return t.type == Type::state || t.type == Type::tuple || t.type == Type::tag;
    };
    const bool may_be_equal = sides[0].type == sides[1].type
                                  ? sides[0].input == sides[1].input &&
                                        (sides[0].type != Type::tuple ||
                                         sides[0].operands.size() == sides[1].operands.size())
                                  : std::ranges::none_of(sides, is_rigid) ||
                                        (std::ranges::count(sides, Type::listed, &Term::type) > 0 &&
                                         std::ranges::count(sides, Type::tag, &Term::type) > 0);
    if (!may_be_equal) {
      const Expression& tag = sides[0].type == Type::tag ? left : right;
      fail(whole.place,
           fmt::format("these can never be equal: {}, and {}", describe(left, sides[0]),
                       describe(right, sides[1])),
           std::ranges::count(sides, Type::tag, &Term::type) > 0
               ? how_to_declare(tag.text, words_.usual_range())
               : "compare things of one kind, and tuples of one length");
    }
    return make(Op::equal, Type::truth, whole, std::move(sides));
  }

  Term membership(const Expression& e) {
    const Expression& set = e.operands[1];
    if (set.kind == Syntax::set) {
      Term any = make(Op::either, Type::truth, e, {});
      for (const Expression& member : set.operands)
        any.operands.push_back(equality(e.operands[0], member, e));
      return any;
    }
    if (set.text == "Σ" || folded(set.text) == "sigma") {
      symbol(e.operands[0]);
      return make(Op::both, Type::truth, e, {});
    }
    if (const auto input = words_.input_named(set.text, "Q")) {
      state_of(input, e.operands[0], "`in Q`");
      return make(Op::both, Type::truth, e, {});
    }
    auto input = words_.input_named(set.text, "A");
    input = input ? input : words_.input_named(set.text, "F");
    if (words_.suffixes.empty())
      fail(set.place, "after `in` there must be a set", "list values as `in {0, 1}`");
    if (!input)
      fail(set.place, "after `in` there must be a set",
           fmt::format("write `in A{}` for the accepting states, or list values as `in {{0, 1}}`",
                       words_.suffixes[0]));
    return make(Op::accepting, Type::truth, e,
                {state_of(input, e.operands[0], code("in " + set.text))}, *input);
  }

  Term arithmetic(const Expression& e) {
    static const std::map<std::string, Op> ops{{"+", Op::add},      {"-", Op::subtract},
                                               {"*", Op::multiply}, {"side by side", Op::multiply},
                                               {"/", Op::divide},   {"mod", Op::modulo}};
    if (e.is("neg"))
      return make(Op::subtract, Type::number, e,
                  {constant(Type::number, {}, e), number(e.operands[0])});
    if (!ops.contains(e.text))
      fail(e.place, code(e.text) + " is not an operator of a construction",
           "use `+`, `-`, `*`, `/` and `mod`");
    // Over any two symbols, 1 − a is the other one.
    if (e.is("-") && e.operands[0].text == "1" && e.operands[1].operands.empty() &&
        words_.alphabet.size() == 2) {
      if (Term a = value(e.operands[1]); a.type == Type::symbol)
        return make(Op::other_symbol, Type::symbol, e, {std::move(a)});
    }
    return make(ops.at(e.text), Type::number, e, {number(e.operands[0]), number(e.operands[1])});
  }

  static Term negated(Term term, const Expression& e) {
    return make(Op::opposite, Type::truth, e, {std::move(term)});
  }

  Term quantified(const Expression& e) {
    Term body = condition(e.operands.back());
    if (e.is("for all")) body = negated(std::move(body), e);
    for (const Expression& bound : std::span(e.operands).first(e.operands.size() - 1)) {
      const Term variable = value(bound);
      if (variable.op != Op::variable)
        fail(bound.place, describe(bound, variable) + ", and a variable is needed here",
             how_to_declare(bound.text, words_.usual_range()));
      body = make(Op::some, Type::truth, e, {std::move(body)});
      body.variable = variable.variable;
    }
    return e.is("for some") ? body : negated(std::move(body), e);
  }

  Term operation(const Expression& e) {
    const auto opposite = [&](Term term) { return negated(std::move(term), e); };
    if (e.text.starts_with("for ")) return quantified(e);
    const auto less = [&](std::size_t small) {
      return make(Op::less, Type::truth, e,
                  {number(e.operands[small]), number(e.operands[1 - small])});
    };
    if (e.is("not")) return opposite(condition(e.operands[0]));
    if (e.is("and") || e.is("or"))
      return make(e.is("and") ? Op::both : Op::either, Type::truth, e,
                  {condition(e.operands[0]), condition(e.operands[1])});
    if (e.is("in")) return membership(e);
    if (e.is("=")) return equality(e.operands[0], e.operands[1], e);
    if (e.is("!=")) return opposite(equality(e.operands[0], e.operands[1], e));
    if (e.is("<") || e.is(">")) return less(e.is("<") ? 0 : 1);
    if (e.is("<=") || e.is(">=")) return opposite(less(e.is("<=") ? 1 : 0));
    return arithmetic(e);
  }

  Term read(const Expression& e) {
    switch (e.kind) {
      case Syntax::name:
        return name(e);
      case Syntax::digits:
      case Syntax::quoted:
        return literal(e);
      case Syntax::call:
        return call(e);
      case Syntax::operation:
        return operation(e);
      case Syntax::tuple: {
        Term tuple = make(Op::tuple, Type::tuple, e, {});
        for (const Expression& part : e.operands)
          tuple.operands.push_back(value(part));
        return tuple;
      }
      case Syntax::set:
        fail(e.place, "a set cannot stand here",
             "write one rule for each target, and tuples in round brackets");
      default:
        fail(e.operands.at(1).place, "something is missing before this",
             "put a comma between the parts of a tuple");
    }
  }

  Vocabulary& words_;
};

}  // namespace

Vocabulary::Vocabulary(Alphabet sigma, std::size_t inputs) : alphabet(std::move(sigma)) {
  for (std::size_t i = 1; i <= inputs; ++i)
    suffixes.push_back(inputs == 1 ? "" : std::to_string(i));
  for (const Symbol a : alphabet.symbols()) {
    const auto number = numeral(alphabet.name(a));
    symbols.push_back({number ? Atom::Kind::number : Atom::Kind::symbol, 0,
                       number.value_or(static_cast<std::int32_t>(a))});
  }
}

std::optional<std::size_t> Vocabulary::input_named(std::string_view name,
                                                   std::string_view stem) const {
  if (!name.starts_with(stem)) return std::nullopt;
  name.remove_prefix(stem.size());
  const auto found =
      std::ranges::find(suffixes, name.size() > 1 && name.starts_with('_') ? name.substr(1) : name);
  return found == suffixes.end()
             ? std::nullopt
             : std::optional(static_cast<std::size_t>(found - suffixes.begin()));
}

std::optional<std::string> Vocabulary::advice_on_start(std::string_view name) const {
  if (suffixes.empty() || (folded(name) != "q0" && folded(name) != "start")) return std::nullopt;
  return fmt::format("if you mean the start state of M{0}, write `s{0}`", suffixes[0]);
}

std::optional<Symbol> Vocabulary::symbol_of(const Atom& atom) const {
  const auto found = std::ranges::find(symbols, atom);
  return found == symbols.end()
             ? std::nullopt
             : std::optional(to_symbol(static_cast<std::size_t>(found - symbols.begin())));
}

Term read_state_term(const Expression& expression, Vocabulary& vocabulary) {
  return TermReader(vocabulary).value(expression);
}

std::optional<Term> read_label_term(const Expression& expression, Vocabulary& vocabulary) {
  const bool is_taken =
      vocabulary.alphabet.find(expression.text) ||
      std::ranges::count(vocabulary.variables, expression.text, &RuleVariable::name) > 0;
  const bool is_epsilon = is_epsilon_spelling(expression.text) || expression.text == "varepsilon";
  if (expression.kind == Syntax::name && !is_taken && is_epsilon) return std::nullopt;
  return TermReader(vocabulary).symbol(expression);
}

Term read_condition_term(const Expression& expression, Vocabulary& vocabulary) {
  return TermReader(vocabulary).condition(expression);
}

}  // namespace nerode::grader
