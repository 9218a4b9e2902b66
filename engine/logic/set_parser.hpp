// The parser of sets and statements. `+`, `*`, `|` and the digits mean one thing among numbers and
// another among words, so a comparison is tried as each in turn, and the sorts of the names decide.
#pragma once

#include <map>
#include <span>

#include "logic/grammar.hpp"
#include "logic/sets.hpp"

namespace nerode::logic {

/// As far as they are known.
using NameSorts = std::map<std::string, Sort, std::less<>>;

/// A comparison that reads both as one of numbers and as one of words has this in `variable`.
inline constexpr std::size_t reads_both_ways = 1;

/// What may come after a whole condition.
inline constexpr std::string_view ends_of_conditions =
    "and or implies iff if then ) } , : . for such";

class SetParser final : public Grammar {
 public:
  SetParser(std::vector<Lexeme> lexemes, const Vocabulary& vocabulary, const NameSorts& sorts)
      : Grammar(std::move(lexemes)), vocabulary_(vocabulary), sorts_(sorts) {}

  /// A language or a truth. Its sets have no names of their own yet.
  Formula parse(Sort sort);

 private:
  struct Attempt {
    std::optional<Formula> formula;
    std::size_t end = 0;
    std::optional<Error> error;
  };

  bool sees(std::string_view signs, std::size_t ahead = 0) const;
  void expect(std::string_view closer, std::size_t opened_at);
  Sort sort_of(const std::string& name) const;
  /// Reads on from here, and comes back.
  Attempt attempt(Formula (SetParser::*read)());

  // set_conditions.cpp
  Formula condition();
  Formula implication();
  Formula negation() override;
  Formula if_and_then(std::size_t place);
  std::optional<std::string> take_quantifier();
  bool take_such_that();
  Formula quantified(const std::string& quantifier, std::size_t place, std::optional<Formula> body);
  Formula scope_without_a_colon(std::span<const Formula> names);
  bool is_used_from(std::size_t at, const std::string& name) const;
  Formula conditions_of_a_set(std::size_t place, std::optional<Formula> all);

  // set_comparisons.cpp
  std::size_t names_listed() const;
  Formula comparison_of_each();
  Formula comparison();
  Formula bracketed_condition();
  Formula predicate();
  Formula comparison_of_numbers();
  Formula congruence(Formula left, Formula right, std::size_t place);
  bool is_bare_remainder(const Formula& term, std::size_t first) const;
  Formula number_relation(Formula left, const Lexeme& sign, const Formula& right,
                          std::size_t first);
  Formula comparison_of_texts();
  static Formula relation_between(Formula left, const Lexeme& sign, Formula right);

  // set_numbers.cpp
  Formula number();
  Formula factor() override;
  Formula number_atom();
  Formula length_or_size();
  Formula length_in_bars();
  Formula size_in_bars();
  Formula count_after_hash();
  Formula number_call();
  void check_base(const Formula& value) const;

  // set_texts.cpp. A text is a word or a language.
  Formula text();
  Formula word();
  Formula language();
  Formula text_in_brackets();
  Formula intersection();
  Formula concatenation();
  bool is_at_text() const;
  bool is_before_a_digit(std::size_t at) const;
  void doubt_flat_indexes(std::vector<Formula>& pieces) const;
  std::vector<Formula> text_atoms();
  std::vector<Formula> take_symbols();
  Formula with_postfixes(Formula base);
  Formula raised(Formula base, std::size_t place);
  bool is_only_a_mark(const std::string& name) const;
  void refuse_unclear_exponent() const;
  Formula language_call();
  Formula symbol_class();
  Formula braces();

  const Vocabulary& vocabulary_;
  const NameSorts& sorts_;
  /// Within `|w|`, and before the condition of a set, `|` is no union.
  bool bar_closes_ = false;
  std::size_t attempts_ = 0;
};

Formula on_languages(std::string name, std::size_t offset, std::vector<Formula> operands);
Formula as_language(Formula text);
Formula negated_if(bool negates, Formula condition);
void conjoin(std::optional<Formula>& all, Formula more);
/// `operation`, with the sort that its row gives.
template <typename... Operands>
Formula sorted(std::string_view name, std::size_t offset, Operands... operands) {
  Formula whole = operation(name, offset, std::move(operands)...);
  whole.sort = whole.function->gives;
  return whole;
}

}  // namespace nerode::logic
