// What the names of a set or a statement mean: their sorts, and what binds them.
#include "logic/sets.hpp"

#include <array>

#include "logic/set_lexer.hpp"
#include "logic/set_parser.hpp"

namespace nerode::logic {
namespace {

using Names = std::set<std::string>;

/// The first use of a name decides its sort.
void learn_sorts(const Formula& formula, NameSorts& sorts) {
  if (formula.variable == reads_both_ways) return;
  if (formula.op == Op::name && formula.sort != Sort::unknown)
    sorts.try_emplace(formula.text, formula.sort);
  for (const Formula& operand : formula.operands)
    learn_sorts(operand, sorts);
}

/// These are known before anything is parsed: `n` in `0^n`, and both names in `0^{mn}`. But `^c`
/// may be a complement.
NameSorts exponents_in(const std::vector<Lexeme>& lexemes) {
  NameSorts sorts;
  const auto is_sign = [&](std::size_t at, std::string_view sign) {
    return lexemes[at].kind == Lexeme::Kind::sign && lexemes[at].text == sign;
  };
  for (std::size_t at = 0; at + 1 < lexemes.size(); ++at) {
    if (!is_sign(at, "^")) continue;
    const bool has_braces = is_sign(at + 1, "{");
    for (std::size_t i = at + (has_braces ? 2 : 1);
         lexemes[i].kind == Lexeme::Kind::name && (has_braces || i == at + 1); ++i)
      if (lexemes[i].text != "c" && lexemes[i].text[0] >= 'a')
        sorts[lexemes[i].text] = Sort::number;
  }
  return sorts;
}

bool introduces_e(const std::vector<Lexeme>& lexemes) {
  const auto is_e = [](const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::name && lexeme.text == "e";
  };
  for (std::size_t at = 0; at + 1 < lexemes.size(); ++at) {
    if (!is_e(lexemes[at])) continue;
    const auto follows = [&](const char* sign) { return at > 0 && lexemes[at - 1].text == sign; };
    if (std::ranges::any_of(std::array{"all", "some", "no", "forall", "exists", "^"}, follows) ||
        (lexemes[at + 1].text == "in" && lexemes[at + 2].text == "Σ"))
      return true;
    // In `{ x e : x in A }` nothing is said of it, so it is ε.
    if (lexemes[at + 1].text == ":" &&
        (follows("{") || follows(",") ||
         std::ranges::any_of(std::span(lexemes).subspan(at + 1), is_e)))
      return true;
  }
  return false;
}

/// As in a regex, `e` is ε unless something makes it a name, and in a language `U` is a union.
std::vector<Lexeme> with_typed_signs(std::vector<Lexeme> lexemes, const Vocabulary& vocabulary,
                                     Sort sort) {
  const auto is_name = [&](std::size_t at, std::string_view name) {
    return lexemes[at].kind == Lexeme::Kind::name && lexemes[at].text == name;
  };
  const bool has_e = vocabulary.values.contains("e") || introduces_e(lexemes);
  const bool has_u = sort == Sort::truth || std::ranges::count(vocabulary.languages, "U") > 0;
  for (std::size_t at = 0; at < lexemes.size(); ++at)
    if ((is_name(at, "e") && !has_e) || (is_name(at, "U") && !has_u))
      lexemes[at] = {Lexeme::Kind::sign, lexemes[at].text == "e" ? "ε" : "∪", lexemes[at].offset};
  return lexemes;
}

Formula parse_with_sorts(std::string_view text, const Vocabulary& vocabulary, Sort sort) {
  const std::vector<Lexeme> lexemes =
      with_typed_signs(set_lexemes_of(text, vocabulary), vocabulary, sort);
  NameSorts sorts(vocabulary.values.begin(), vocabulary.values.end());
  sorts.merge(exponents_in(lexemes));
  // What one reading learns of the names can change how the next reads `i = j`.
  for (;;) {
    Formula formula = SetParser(lexemes, vocabulary, sorts).parse(sort);
    const std::size_t known = sorts.size();
    learn_sorts(formula, sorts);
    if (sorts.size() == known) return formula;
  }
}

/// The free names that stand outside every set within the formula.
void add_open_names(const Formula& formula, Names& names) {
  if (formula.op == Op::name && formula.sort != Sort::language) names.insert(formula.text);
  if (formula.op == Op::comprehension) return;
  Names inner;
  for (const Formula& operand : formula.operands)
    add_open_names(operand, inner);
  for (const Formula& name : std::span(formula.operands).first(bound_names(formula)))
    inner.erase(name.text);
  names.merge(inner);
}

const Formula* first_use(const Formula& formula, const std::string& name) {
  if (formula.op == Op::name && formula.text == name && formula.sort != Sort::unknown)
    return &formula;
  for (const Formula& operand : formula.operands)
    if (const Formula* use = first_use(operand, name)) return use;
  return nullptr;
}

/// Whether the name stands anywhere but under a negation. `implies`, `iff` and `!=` hide one.
bool stands_plainly(const Formula& formula, const std::string& name, bool sees_hidden) {
  if (formula.op == Op::name) return formula.text == name;
  if (formula.op == Op::opposite ||
      (sees_hidden && (formula.op == Op::unequal || formula.op == Op::iff)))
    return false;
  const auto operands =
      std::span(formula.operands).subspan(sees_hidden && formula.op == Op::implies ? 1 : 0);
  return std::ranges::any_of(
      operands, [&](const Formula& operand) { return stands_plainly(operand, name, sees_hidden); });
}

void refuse_two_readings(const Formula& whole, const Formula& name, bool sees_hidden) {
  if (name.sort == Sort::language || stands_plainly(whole, name.text, sees_hidden)) return;
  throw Error(name.offset,
              in_backticks(name.text) +
                  " appears only under a negation, so it could mean \"for all\" or \"for some\"",
              "say which, as in " + in_backticks("for all " + name.text + ": ..."));
}

class Binder {
 public:
  explicit Binder(const Names& free) : taken_(free) {
    for (const std::string& name : free)
      scope_[name] = name;
  }

  void bind(Formula& formula) {
    if (formula.op == Op::name && scope_.contains(formula.text))
      formula.text = scope_[formula.text];
    // The shared grammar leaves its nodes without sorts.
    if (formula.sort == Sort::unknown && formula.function != nullptr)
      formula.sort = formula.function->gives;
    const auto outer = scope_;
    if (formula.op == Op::comprehension) list_own_names(formula);
    for (Formula& name : std::span(formula.operands).first(bound_names(formula)))
      declare(name, formula);
    for (Formula& operand : std::span(formula.operands).subspan(bound_names(formula)))
      bind(operand);
    scope_ = outer;
  }

 private:
  /// `count(0)` is of the set's own word.
  static void fill_in_counts(Formula& formula, const Formula& word) {
    if (formula.op == Op::comprehension) return;
    for (Formula& operand : formula.operands)
      fill_in_counts(operand, word);
    if (formula.op == Op::count && formula.operands.size() == 1) formula.operands.push_back(word);
  }

  void list_own_names(Formula& set) {
    const Formula word = set.operands[0];
    fill_in_counts(set.operands[1], word);
    Names open;
    for (const Formula& operand : set.operands)
      add_open_names(operand, open);
    std::vector<Formula> own;
    for (const std::string& name : open) {
      if (scope_.contains(name) && !(word.op == Op::name && word.text == name)) continue;
      own.push_back(*first_use(set, name));
      refuse_two_readings(set, own.back(), true);
    }
    set.operands.insert(set.operands.begin(), own.begin(), own.end());
  }

  void declare(Formula& name, const Formula& binder) {
    const Formula* use = first_use(binder, name.text);
    if (use == nullptr)
      throw Error(name.offset, in_backticks(name.text) + " is never used",
                  "use it after the `:`, or remove it");
    name.sort = use->sort;
    // The spaces cannot be seen in a message, and no other name has any.
    std::string unique = name.text;
    while (!taken_.insert(unique).second)
      unique += ' ';
    name.text = scope_[name.text] = unique;
  }

  Names taken_;
  std::map<std::string, std::string> scope_;
};

Names names_with_values(const Vocabulary& vocabulary) {
  Names names;
  for (const auto& [name, sort] : vocabulary.values)
    names.insert(name);
  return names;
}

std::string advice_on_languages(const Vocabulary& vocabulary) {
  std::string known;
  for (const std::string& name :
       std::span(vocabulary.languages).first(std::min<std::size_t>(vocabulary.languages.size(), 5)))
    known += (known.empty() ? "use " : " or ") + in_backticks(name);
  return (known.empty() ? "" : known + ", or ") +
         "name it under `define`; words and numbers have small letters";
}

void check_whole(const Formula& formula) {
  if (formula.op == Op::count && formula.operands.size() == 1)
    throw Error(formula.offset, "this does not say in which word to count", "write `count(0, w)`");
  for (const Formula& name : std::span(formula.operands).first(bound_names(formula)))
    if (name.sort == Sort::language)
      throw Error(name.offset, "a quantifier cannot range over languages here",
                  "in a statement, a capital letter already means \"for all\"");
  for (const Formula& operand : formula.operands)
    check_whole(operand);
}

}  // namespace

Formula parse_language(std::string_view text, const Vocabulary& vocabulary) {
  Formula language = parse_with_sorts(text, vocabulary, Sort::language);
  const auto is_open = [&](const std::string& name) { return !vocabulary.values.contains(name); };
  if (language.op == Op::singleton && std::ranges::any_of(names_in(language), is_open))
    language = {Op::comprehension,
                "",
                0,
                {language.operands[0], {.op = Op::both, .sort = Sort::truth}},
                nullptr,
                false,
                Sort::language};
  Binder(names_with_values(vocabulary)).bind(language);
  check_whole(language);
  for (const Formula* name : free_names(language)) {
    if (vocabulary.values.contains(name->text)) continue;
    if (name->sort != Sort::language)
      throw Error(name->offset,
                  in_backticks(name->text) + " is not in the alphabet " +
                      in_braces(vocabulary.alphabet) + ", and it is not inside a set",
                  "write a set as `{ w : ... }`");
    if (std::ranges::count(vocabulary.languages, name->text) == 0)
      throw Error(name->offset, "there is no language " + in_backticks(name->text),
                  advice_on_languages(vocabulary));
  }
  return language;
}

Formula parse_statement(std::string_view text, const Vocabulary& vocabulary) {
  Formula statement = parse_with_sorts(text, vocabulary, Sort::truth);
  // `for all A, B: ...` says what is meant anyway.
  Names free = names_with_values(vocabulary);
  while (statement.is("for all")) {
    for (const Formula& name : std::span(statement.operands).first(bound_names(statement)))
      free.insert(name.text);
    statement = Formula(statement.operands.back());
  }
  const Names declared = free;
  add_open_names(statement, free);
  Binder(free).bind(statement);
  check_whole(statement);
  for (const Formula* name : free_names(statement))
    if (!declared.contains(name->text)) refuse_two_readings(statement, *name, false);
  return statement;
}

}  // namespace nerode::logic
