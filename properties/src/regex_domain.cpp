// In a uniformly random regex, ∅ swallows whole factors and stars make most of the rest Σ*. The
// generator keeps both rare, and prefers concatenation, which is what makes a language intricate.
#include <array>
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/simplify.hpp>
#include <nerode/engine/thompson.hpp>
#include <nerode/properties/domains.hpp>
#include <nerode/properties/yaml.hpp>
#include <set>

#include "tiers.hpp"

namespace nerode::properties {
namespace {

struct Operators {
  std::vector<Regex::Kind> unary;
  std::vector<Regex::Kind> binary;
};

std::vector<Regex> leaves(const Alphabet& alphabet) {
  std::vector<Regex> all{Regex::empty_set(), Regex::empty_word()};
  for (const Symbol a : alphabet.symbols())
    all.push_back(Regex::of(a));
  return all;
}

/// Keeps the first regex for each language.
class NewLanguages {
 public:
  explicit NewLanguages(Alphabet alphabet) : alphabet_(std::move(alphabet)) {}

  std::vector<Regex> among(std::vector<Regex> regexes) {
    std::erase_if(regexes, [&](const Regex& regex) {
      const Dfa minimal = minimal_dfa(to_nfa(regex, alphabet_));
      return !seen_.emplace(minimal.table(), minimal.accepting()).second;
    });
    return regexes;
  }

 private:
  Alphabet alphabet_;
  std::set<std::pair<std::vector<State>, std::vector<bool>>> seen_;
};

/// `smaller[i]` holds the regexes of size i + 1. The result is those of the next size.
std::vector<Regex> next_size(const std::vector<Tier<Regex>>& smaller, const Operators& operators) {
  std::vector<Regex> all;
  for (const Regex::Kind kind : operators.unary)
    for (const Regex& r : smaller.back().values)
      all.push_back(Regex::make(kind, {&r, 1}));
  for (std::size_t left = 0; left + 1 < smaller.size(); ++left) {
    for (const Regex& r : smaller[left].values) {
      for (const Regex& s : smaller[smaller.size() - 2 - left].values)
        for (const Regex::Kind kind : operators.binary)
          all.push_back(Regex::make(kind, std::array{r, s}));
    }
  }
  return all;
}

std::vector<Tier<Regex>> regex_tiers(const Alphabet& alphabet, std::size_t limit,
                                     const Operators& operators) {
  TierList<Regex> list(limit);
  for (std::vector<Regex> next = leaves(alphabet); list.fits(static_cast<double>(next.size()));
       next = next_size(list.tiers(), operators)) {
    list.add("regexes of " + up_to(list.tiers().size() + 1, "node"), next);
  }
  return list.tiers();
}

Regex draw_regex(Dice& dice, const Alphabet& alphabet, std::size_t size, bool extended) {
  if (size <= 1) {
    if (dice.chance(3)) return Regex::empty_set();
    if (dice.chance(8) || alphabet.size() == 0) return Regex::empty_word();
    return Regex::of(to_symbol(dice.below(alphabet.size())));
  }
  if (size == 2 || dice.chance(extended ? 30 : 15)) {
    const Regex r = draw_regex(dice, alphabet, size - 1, extended);
    if (extended && dice.chance(60)) return dice.chance(55) ? complement(r) : reversal(r);
    return size == 2 && dice.chance(40) ? r : star(r);
  }
  const std::size_t left = 1 + dice.below(size - 2);
  const Regex r = draw_regex(dice, alphabet, left, extended);
  const Regex s = draw_regex(dice, alphabet, size - 1 - left, extended);
  if (extended && dice.chance(15)) return intersect(r, s);
  return dice.chance(62) ? concatenate(r, s) : unite(r, s);
}

/// Replaces one subtree by a leaf or by one of its own children.
std::vector<Regex> shrink_regex(const Regex& regex) {
  std::vector<Regex> simpler;
  if (regex.kind() == Regex::Kind::empty_set) return simpler;
  simpler.push_back(Regex::empty_set());
  if (regex.kind() == Regex::Kind::empty_word) return simpler;
  simpler.push_back(Regex::empty_word());
  for (const Symbol lower : IdRange<Symbol>(regex.children().empty() ? regex.symbol() : 0U))
    simpler.push_back(Regex::of(lower));
  const std::vector<Regex> children(regex.children().begin(), regex.children().end());
  simpler.insert(simpler.end(), children.begin(), children.end());
  for (std::size_t i = 0; i < children.size(); ++i) {
    for (const Regex& child : shrink_regex(children[i])) {
      std::vector<Regex> changed = children;
      changed[i] = child;
      simpler.push_back(Regex::make(regex.kind(), changed));
    }
  }
  return simpler;
}

Regex regex_without_symbol(const Regex& regex, Symbol dropped, const Alphabet& /*narrow*/) {
  return fold<Regex>(regex, [&](const Regex& node, std::span<Regex> parts) {
    if (node.kind() != Regex::Kind::symbol) return Regex::make(node.kind(), parts);
    return node.symbol() == dropped ? Regex::empty_set()
                                    : Regex::of(renumbered(node.symbol(), dropped));
  });
}

Domain<Regex> regex_domain(std::size_t max_size, bool extended) {
  using enum Regex::Kind;
  const Operators operators =
      extended ? Operators{{star, complement, reversal}, {union_of, concat, intersection}}
               : Operators{{star}, {union_of, concat}};
  return {
      [=](const Alphabet& sigma, std::size_t limit) {
        return regex_tiers(sigma, limit, operators);
      },
      [=](Dice& dice, const Alphabet& sigma) {
        return draw_regex(dice, sigma, dice.scaled(1, max_size), extended);
      },
      shrink_regex,
      [](const Regex& regex, const Alphabet& sigma) { return to_yaml(regex, sigma); },
      regex_without_symbol,
  };
}

}  // namespace

Domain<Regex> regexes(std::size_t max_size) { return regex_domain(max_size, false); }

Domain<Regex> extended_regexes(std::size_t max_size) { return regex_domain(max_size, true); }

Domain<Regex> languages(std::size_t max_size) {
  Domain<Regex> domain = regexes(max_size);
  // A random regex mostly has a tiny DFA, so some languages are drawn as DFAs.
  domain.draw = [as_regex = domain.draw, as_dfa = complete_dfas(4).draw](Dice& dice,
                                                                         const Alphabet& alphabet) {
    return alphabet.size() <= 2 && dice.chance(40)
               ? simplify(to_regex(to_nfa(as_dfa(dice, alphabet))))
               : as_regex(dice, alphabet);
  };
  domain.enumerate = [](const Alphabet& alphabet, std::size_t limit) {
    // Each language costs a minimisation, and over one symbol there are few new ones.
    constexpr std::size_t most_languages = 1000;
    constexpr std::size_t most_nodes = 9;
    using enum Regex::Kind;
    NewLanguages fresh(alphabet);
    TierList<Regex> list(std::min(limit, most_languages));
    for (std::vector<Regex> next = fresh.among(leaves(alphabet));
         list.tiers().size() < most_nodes && list.fits(static_cast<double>(next.size()));
         next = fresh.among(next_size(list.tiers(), {{star}, {union_of, concat}}))) {
      list.add("languages of regexes of " + up_to(list.tiers().size() + 1, "node"), next);
    }
    return list.tiers();
  };
  return domain;
}

}  // namespace nerode::properties
