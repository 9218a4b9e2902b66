#include <algorithm>
#include <nerode/engine/equivalence.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/simulate.hpp>

#include "logic/compile.hpp"

namespace nerode::logic {
namespace {

void compile_parts(const Formula& formula, const Given& given,
                   std::map<const Formula*, Dfa>& found) {
  for (const Formula& part : formula.operands) {
    const auto is_a_language = [](const Formula* name) { return name->sort == Sort::language; };
    try {
      if (part.sort == Sort::language && std::ranges::all_of(free_names(part), is_a_language))
        found.emplace(&part, minimal_dfa(compile(part, given, Budget())));
    } catch (const Refusal&) {  // NOLINT(bugprone-empty-catch): its definition serves.
    }
    if (!found.contains(&part)) compile_parts(part, given, found);
  }
}

}  // namespace

World world_of(const Formula& formula, const Given& given, bool compiles_parts) {
  std::map<std::string, Dfa> named;
  for (const auto& [name, nfa] : given.languages)
    named.emplace(name, minimal_dfa(nfa));
  std::map<const Formula*, Dfa> parts;
  if (compiles_parts) compile_parts(formula, given, parts);
  return {given.alphabet, [named, parts](const Formula& language) -> const Dfa* {
            if (language.op == Op::name) return &named.at(language.text);
            const auto part = parts.find(&language);
            return part == parts.end() ? nullptr : &part->second;
          }};
}

std::size_t check_on_short_words(const Nfa& compiled, const Formula& language, const Given& given,
                                 std::uint64_t steps) {
  constexpr std::size_t most_words = 300;
  std::size_t length = 1;
  while (length < 12 &&
         pow(Integer(given.alphabet.size()), static_cast<unsigned>(length) + 2) <= most_words)
    ++length;
  World world = world_of(language, given, false);
  world.search_bound = std::max<std::size_t>(1, length / 3);
  const Budget budget = Budget::of_steps(steps);
  std::size_t checked = 0;
  for (const Word& word : words_up_to(given.alphabet, length)) {
    try {
      Evaluator values{.budget = budget, .world = &world};
      values.numbers.insert(given.numbers.begin(), given.numbers.end());
      for (const auto& [name, value] : given.words)
        values.words.emplace(name, LongWord(value));
      const bool is_in = values.is_in(LongWord(word), language);
      if (values.is_exact && is_in != accepts(compiled, word, budget))
        throw SelfCheckFailed("a set's automaton and its definition disagree on \"" +
                              given.alphabet.spell(word) + "\"");
      checked += values.is_exact ? 1 : 0;
    } catch (const Undefined&) {
      continue;
    } catch (const BudgetExceeded&) {
      break;
    }
  }
  return checked;
}

}  // namespace nerode::logic
