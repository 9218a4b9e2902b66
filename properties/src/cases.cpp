// RapidCheck supplies the random numbers and the walk down the tree of shrinks. Its test runner is
// not used: that keeps global state and obeys RC_PARAMS, and a mark must depend on neither.
#include "cases.hpp"

#include <algorithm>
#include <nerode/properties/rapidcheck.hpp>

namespace nerode::properties {
namespace {

using Tiers = std::vector<Tier<std::any>>;

/// How many tiers each variable gets. The variable with the fewest values so far grows next.
std::vector<std::size_t> choose_depths(const std::vector<Tiers>& tiers, std::size_t limit) {
  std::vector<std::size_t> depths(tiers.size(), 1);
  std::vector<std::size_t> counts;
  std::size_t total = 1;
  for (const Tiers& variable : tiers)
    total *= counts.emplace_back(std::max<std::size_t>(variable.at(0).values.size(), 1));
  const auto grown = [&](std::size_t v) { return counts[v] + tiers[v][depths[v]].values.size(); };
  for (;;) {
    std::optional<std::size_t> next;
    for (std::size_t v = 0; v < tiers.size(); ++v) {
      if (depths[v] < tiers[v].size() && total / counts[v] * grown(v) <= limit &&
          (!next || counts[v] < counts[*next])) {
        next = v;
      }
    }
    if (!next) return depths;
    total = total / counts[*next] * grown(*next);
    counts[*next] = grown(*next);
    ++depths[*next];
  }
}

struct RankedCase {
  std::size_t rank = 0;
  Case values;
};

std::vector<RankedCase> extended(const std::vector<RankedCase>& cases, const Tiers& tiers,
                                 std::size_t depth) {
  std::vector<RankedCase> longer;
  for (const RankedCase& shorter : cases) {
    for (std::size_t tier = 0; tier < depth; ++tier) {
      for (const std::any& value : tiers[tier].values) {
        longer.push_back({shorter.rank + tier, shorter.values});
        longer.back().values.values.push_back(value);
      }
    }
  }
  return longer;
}

Alphabet random_alphabet(Dice& dice) {
  // Two symbols are the usual case of the course, so they get half of the cases.
  static const std::vector<Alphabet> alphabets{Alphabet::of("0"),   Alphabet::of("01"),
                                               Alphabet::of("01"),  Alphabet::of("01"),
                                               Alphabet::of("012"), Alphabet::of("0123")};
  return alphabets[dice.below(alphabets.size())];
}

void add_narrower_cases(std::vector<Case>& simpler, const Theorem& theorem, const Case& c) {
  const bool can_narrow = std::ranges::all_of(
      theorem.variables, [](const Variable& v) { return bool(v.domain.without_symbol); });
  if (theorem.alphabet || !can_narrow || c.alphabet.size() < 2) return;
  const Alphabet narrow({c.alphabet.names().begin(), c.alphabet.names().end() - 1});
  for (const Symbol dropped : c.alphabet.symbols()) {
    Case& narrower = simpler.emplace_back(Case{narrow, {}});
    for (std::size_t v = 0; v < c.values.size(); ++v) {
      narrower.values.push_back(
          theorem.variables[v].domain.without_symbol(c.values[v], dropped, narrow));
    }
  }
}

std::vector<Case> simpler_cases(const Theorem& theorem, const Case& c) {
  std::vector<Case> simpler;
  for (std::size_t v = 0; v < c.values.size(); ++v)
    for (std::any& value : theorem.variables[v].domain.shrink(c.values[v]))
      simpler.emplace_back(c).values[v] = std::move(value);
  add_narrower_cases(simpler, theorem, c);
  return simpler;
}

}  // namespace

SmallCases small_cases(const Theorem& theorem, std::size_t limit) {
  if (limit == 0) return {};
  const Alphabet alphabet = theorem.alphabet.value_or(Alphabet::of("01"));
  std::vector<Tiers> tiers;
  tiers.reserve(theorem.variables.size());
  for (const Variable& variable : theorem.variables)
    tiers.push_back(variable.domain.enumerate(alphabet, limit));
  const std::vector<std::size_t> depths = choose_depths(tiers, limit);
  SmallCases small;
  std::vector<RankedCase> ranked{{0, {alphabet, {}}}};
  for (std::size_t v = 0; v < tiers.size(); ++v) {
    ranked = extended(ranked, tiers[v], depths[v]);
    small.bound +=
        (v > 0 ? "; " : "") + theorem.variables[v].name + ": all " + tiers[v][depths[v] - 1].bound;
  }
  std::ranges::stable_sort(ranked, {}, &RankedCase::rank);
  for (RankedCase& c : ranked)
    small.cases.push_back(std::move(c.values));
  return small;
}

Case random_case(const Theorem& theorem, std::uint64_t seed, std::size_t index) {
  std::uint64_t name = 0;
  for (const char c : theorem.name)
    name = (name * 131) + static_cast<unsigned char>(c);
  rc::Random random(rc::Random::Key{seed, name, index, 0});
  Dice dice([&] { return random.next(); }, index % rc::kNominalSize);
  Case c{theorem.alphabet ? *theorem.alphabet : random_alphabet(dice), {}};
  for (const Variable& variable : theorem.variables)
    c.values.push_back(variable.domain.draw(dice, c.alphabet));
  return c;
}

Case shrink_case(const Theorem& theorem, const Case& failing,
                 const std::function<bool(const Case&)>& fails) {
  // A shrinker of the user's own might go round in circles.
  std::size_t tries_left = 50'000;
  const auto tree = shrinkable(failing, [&](const Case& c) { return simpler_cases(theorem, c); });
  return rc::shrinkable::findLocalMin(tree,
                                      [&](const Case& c) {
                                        tries_left -= tries_left > 0 ? 1 : 0;
                                        return tries_left > 0 && fails(c);
                                      })
      .first;
}

}  // namespace nerode::properties
