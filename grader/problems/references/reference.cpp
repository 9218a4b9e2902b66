#include "problems/references/reference.hpp"

#include <algorithm>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/minimize.hpp>

#include "text/limits.hpp"

namespace nerode::grader {
namespace {

/// Fixed, so that `--budget` cannot change whether a problem has partial credit.
constexpr std::uint64_t steps_to_prepare = 200'000'000;

std::optional<Dfa> certified_minimal_dfa(const Nfa& source) {
  return within(steps_to_prepare, [&](const Budget& budget) {
    const auto given = as_dfa(source);
    Dfa minimal = given ? minimize(*given, budget) : minimal_dfa(source, budget);
    const Comparison comparison = given ? compare(minimal, *given, 1, budget.renewed())
                                        : compare(to_nfa(minimal), source, 1, budget.renewed());
    if (!comparison.equal())
      throw SelfCheckFailed("the reference's minimal DFA has another language");
    return minimal;
  });
}

std::vector<Regex> alternatives_of(const Regex& regex) {
  constexpr std::size_t most = 24;
  constexpr std::uint64_t largest = 100;
  std::vector<Regex> found;
  fold<int>(regex, [&](const Regex& node, std::span<int> /*parts*/) {
    for (const Regex& part :
         node.kind() == Regex::Kind::union_of ? node.children() : std::span<const Regex>()) {
      if (part.kind() != Regex::Kind::union_of && part.size() > 1 && part.size() <= largest &&
          !part.is_extended() && found.size() < most && std::ranges::count(found, part) == 0)
        found.push_back(part);
    }
    return 0;
  });
  return found;
}

}  // namespace

Reference::Reference(const Nfa& source, const std::optional<Regex>& regex)
    : source_(source),
      minimal_(certified_minimal_dfa(source)),
      for_nfas_(minimal_ && minimal_->size() <= source.size() ? to_nfa(*minimal_) : source),
      alternatives_(regex ? alternatives_of(*regex) : std::vector<Regex>()) {}

std::optional<std::size_t> Reference::fewest_written_states() const {
  if (!minimal_) return std::nullopt;
  return std::max<std::size_t>(1, std::ranges::count(live_states(*minimal_), true));
}

Comparison Reference::judge(const Nfa& answer, std::size_t count, const Budget& budget) const {
  return compare(answer, for_nfas_, count, budget);
}

Comparison Reference::judge(const Dfa& answer, std::size_t count, const Budget& budget) const {
  return minimal_ ? compare(answer, *minimal_, count, budget)
                  : judge(to_nfa(answer), count, budget);
}

}  // namespace nerode::grader
