#include "logic/compiler/terms.hpp"

#include <algorithm>

#include "logic/functions.hpp"
#include "logic/sets.hpp"

namespace nerode::logic::compiler {

Term term_for(const Word& word) {
  Term term;
  for (const Symbol a : word)
    term.push_back({.symbol = a});
  return term;
}

std::optional<Word> spelling_of(const Term& term) {
  Word word;
  for (const Piece& piece : term) {
    if (!piece.is_symbol()) return std::nullopt;
    word.push_back(piece.symbol);
  }
  return word;
}

Term mirrored(Term term) {
  std::ranges::reverse(term);
  for (Piece& piece : term)
    piece.is_reversed = !piece.is_symbol() && !piece.is_reversed;
  return term;
}

Term operator+(Term first, const Term& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

bool mentions(const Term& term, const VariableTest& is_meant) {
  return std::ranges::any_of(
      term, [&](const Piece& piece) { return !piece.is_symbol() && is_meant(piece.variable); });
}

VariableTest variables_of(const Term& term) {
  return [term](Variable v) { return std::ranges::count(term, v, &Piece::variable) > 0; };
}

bool Feature::mentions(const VariableTest& is_meant) const {
  if (nonlinear)
    return std::ranges::any_of(nonlinear->arguments,
                               [&](const Linear& form) { return form.mentions(is_meant); });
  return kind == Kind::number ? is_meant(variable) : compiler::mentions(term, is_meant);
}

bool Linear::mentions(const VariableTest& is_meant) const {
  return std::ranges::any_of(multiples,
                             [&](const auto& entry) { return entry.first.mentions(is_meant); });
}

bool Linear::has_only(int sign) const {
  // A product can be negative if a factor can, and a power if its base can.
  const auto is_natural = [](const Feature& feature) {
    if (!feature.nonlinear) return true;
    const auto& [function, arguments] = *feature.nonlinear;
    const auto fits = [](const Linear& part) { return part.constant >= 0 && part.has_only(1); };
    if (function->name == "*") return std::ranges::all_of(arguments, fits);
    return function->name != "^" || fits(arguments[0]);
  };
  return std::ranges::all_of(multiples, [&](const auto& entry) {
    return entry.second.sign() == sign && is_natural(entry.first);
  });
}

Integer Linear::multiple_of(const Feature& feature) const {
  const auto found = multiples.find(feature);
  return found == multiples.end() ? 0 : found->second;
}

Linear Linear::part_on(const VariableTest& is_meant) const {
  Linear part{0, multiples};
  std::erase_if(part.multiples, [&](const auto& entry) { return !entry.first.mentions(is_meant); });
  return part;
}

Linear Linear::with(const Feature& feature, const Linear& value) const {
  Linear result{constant};
  for (const auto& [own, multiple] : multiples) {
    Feature changed = own;
    if (own.nonlinear && own != feature) {
      Nonlinear inner = *own.nonlinear;
      for (Linear& argument : inner.arguments)
        argument = argument.with(feature, value);
      changed.nonlinear = std::make_shared<const Nonlinear>(std::move(inner));
    }
    result = std::move(result) + (multiple * (own == feature ? value : of(changed)));
  }
  return result;
}

Linear operator+(Linear first, const Linear& second) {
  first.constant += second.constant;
  for (const auto& [feature, multiple] : second.multiples) {
    first.multiples[feature] += multiple;
    if (first.multiples[feature].is_zero()) first.multiples.erase(feature);
  }
  return first;
}

Linear operator*(const Integer& factor, Linear form) {
  if (factor.is_zero()) return {};
  form.constant *= factor;
  for (auto& [feature, multiple] : form.multiples)
    multiple *= factor;
  return form;
}

Linear length_of(const Term& term) {
  Linear sum;
  for (const Piece& piece : term)
    sum = std::move(sum) +
          (piece.is_symbol()
               ? Linear{1}
               : Linear::of({.kind = Feature::Kind::length, .term = {{piece.variable}}}));
  return sum;
}

Linear count_in(const Word& part, const Term& term, const Budget& budget) {
  if (part.empty()) return length_of(term) + Linear{1};
  if (part.size() > 1 && !spelling_of(term))
    return Linear::of({.kind = Feature::Kind::count, .term = term, .part = part});
  const Term wanted = term_for(part);
  Linear sum;
  for (std::size_t at = 0; at + part.size() <= term.size(); ++at) {
    budget.spend(part.size());
    if (!term[at].is_symbol())
      sum = std::move(sum) +
            Linear::of({.kind = Feature::Kind::count, .term = {{term[at].variable}}, .part = part});
    else if (std::ranges::equal(wanted, std::span(term).subspan(at, part.size())))
      ++sum.constant;
  }
  return sum;
}

Linear value_of(const Term& term, std::size_t base, const Alphabet& alphabet,
                const Budget& budget) {
  const auto word = spelling_of(term);
  if (!word) return Linear::of({.kind = Feature::Kind::value, .term = term, .base = base});
  Integer value = 0;
  for (const Symbol a : *word) {
    budget.spend(cost_of(value));
    if (const auto digit = digit_of(alphabet.name(a), base)) value = (value * base) + *digit;
  }
  return {value};
}

void refuse_as_unbounded(std::size_t offset) {
  throw Refusal(
      offset, "this compares numbers that can be any distance apart, which needs unbounded memory",
      "compare with a constant, take a remainder, or bound the difference on every prefix");
}

}  // namespace nerode::logic::compiler
