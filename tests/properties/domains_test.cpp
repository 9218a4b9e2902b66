// The generators are tested by what they reach, and the shrinkers by where they stop.
#include <gmock/gmock.h>

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/simulate.hpp>
#include <nerode/engine/thompson.hpp>
#include <nerode/properties/domains.hpp>
#include <nerode/properties/trial.hpp>

namespace nerode::properties {
namespace {

/// The percentage of 2,000 random cases that have the feature.
template <typename T, typename Feature>
double percent_with(const Domain<T>& domain, const Feature& feature) {
  constexpr std::size_t cases = 2000;
  double found = 0;
  run_trial(theorem("census", "true")
                .for_all("x", domain)
                .conclude([&](const T& value, const Alphabet& alphabet) {
                  if constexpr (std::is_invocable_v<Feature, const T&>)
                    found += feature(value) ? 1 : 0;
                  else
                    found += feature(value, alphabet) ? 1 : 0;
                  return true;
                }),
            {.random_cases = cases, .exhaustive_limit = 0});
  return 100 * found / cases;
}

auto between(double least, double most) {
  return testing::AllOf(testing::Ge(least), testing::Le(most));
}

bool has_epsilon_cycle(const Nfa& nfa) {
  return std::ranges::any_of(nfa.transitions(), [&](const Transition& t) {
    return t.symbol == epsilon && t.from != t.to &&
           std::ranges::binary_search(epsilon_closure(nfa, {t.to}), t.from);
  });
}

template <typename T, typename ToNfa>
void expect_varied_languages(const Domain<T>& domain, const ToNfa& as_nfa) {
  const auto share = [&](bool (*feature)(const Dfa&)) {
    return percent_with(domain, [&](const T& value, const Alphabet& alphabet) {
      return feature(minimal_dfa(as_nfa(value, alphabet)));
    });
  };
  EXPECT_THAT(share([](const Dfa& m) { return is_empty(m); }), between(1, 25));
  EXPECT_THAT(share([](const Dfa& m) { return is_full(m); }), between(1, 20));
  EXPECT_THAT(share([](const Dfa& m) { return is_finite(m) && !is_empty(m); }), between(3, 50));
  EXPECT_THAT(share([](const Dfa& m) { return m.size() >= 4; }), between(35, 90));
}

TEST(Generators, ReachTrivialAndIntricateDfaLanguages) {
  expect_varied_languages(dfas(), [](const Dfa& m, const Alphabet&) { return to_nfa(m); });
}

TEST(Generators, ReachTrivialAndIntricateNfaLanguages) {
  expect_varied_languages(nfas(), [](const Nfa& n, const Alphabet&) { return n; });
}

TEST(Generators, ReachTrivialAndIntricateRegexLanguages) {
  expect_varied_languages(
      regexes(), [](const Regex& r, const Alphabet& alphabet) { return to_nfa(r, alphabet); });
}

TEST(Generators, ReachTheDfasThatBreakCode) {
  EXPECT_THAT(percent_with(dfas(), [](const Dfa& m) { return !m.is_complete(); }), between(20, 50));
  EXPECT_THAT(percent_with(dfas(), [](const Dfa& m) { return m.start() != 0; }), between(5, 30));
  EXPECT_THAT(
      percent_with(complete_dfas(), [](const Dfa& m) { return canonical(m).size() < m.size(); }),
      between(15, 50));
  EXPECT_THAT(percent_with(complete_dfas(),
                           [](const Dfa& m) { return minimize(m).size() < canonical(m).size(); }),
              between(15, 50));
  EXPECT_EQ(percent_with(complete_dfas(), [](const Dfa& m) { return m.is_complete(); }), 100);
}

std::size_t depth_of(const Dfa& m) {
  const Dfa minimal = minimize(m);
  return first_word_to(minimal, to_state(minimal.size() - 1)).value().size();
}

TEST(Generators, ReachLongChainsLassosAndTries) {
  const auto share = [](bool (*feature)(const Dfa&)) {
    return percent_with(sparse_dfas(), feature);
  };
  EXPECT_THAT(share([](const Dfa& m) { return depth_of(m) >= 8; }), between(10, 40));
  EXPECT_THAT(share([](const Dfa& m) { return depth_of(m) >= 4 && !is_finite(m); }),
              between(20, 60));
  EXPECT_THAT(share([](const Dfa& m) { return first_accepted(m, 3).size() == 1; }), between(5, 30));
  EXPECT_THAT(share([](const Dfa& m) { return first_accepted(m, 3).size() == 2; }), between(1, 20));
  EXPECT_THAT(share([](const Dfa& m) { return canonical(m).size() < m.size(); }), between(15, 70));
  EXPECT_THAT(share([](const Dfa& m) { return is_full(m); }), between(10, 30));
  EXPECT_EQ(share([](const Dfa& m) { return m.is_complete() && m.size() <= 12; }), 100);
  EXPECT_THAT(percent_with(dfas(), [](const Dfa& m) { return depth_of(m) >= 5; }), between(5, 40));
}

TEST(Generators, ReachTheNfasThatBreakCode) {
  EXPECT_THAT(percent_with(nfas(), has_epsilon_cycle), between(8, 40));
  EXPECT_THAT(percent_with(nfas(), [](const Nfa& n) { return n.starts().size() > 1; }),
              between(10, 40));
  EXPECT_THAT(percent_with(nfas(), [](const Nfa& n) { return n.starts().empty(); }),
              between(1, 10));
}

TEST(Generators, ReachAlphabetsOfOneToFourSymbols) {
  for (std::size_t size = 1; size <= 4; ++size) {
    EXPECT_THAT(
        percent_with(words(), [=](const Word&,
                                  const Alphabet& alphabet) { return alphabet.size() == size; }),
        between(10, 60));
  }
}

TEST(Generators, UseExtendedOperatorsOnlyWhenAsked) {
  EXPECT_EQ(percent_with(regexes(), [](const Regex& r) { return r.is_extended(); }), 0);
  EXPECT_THAT(percent_with(extended_regexes(), [](const Regex& r) { return r.is_extended(); }),
              between(50, 95));
}

/// From whatever large case a seed starts at, shrinking must end at exactly this YAML.
template <typename T, typename Holds>
void expect_minimum(const Domain<T>& domain, const Holds& holds, const std::string& minimum) {
  for (std::uint64_t seed = 1; seed <= 25; ++seed) {
    const Trial trial =
        run_trial(theorem("shrink", "false").for_all("x", domain).conclude(holds), {seed, 1000, 0});
    EXPECT_EQ(trial.counterexample.value().shown.at(0).second, minimum) << "seed " << seed;
  }
}

TEST(Shrinkers, ReachTheSmallestDfa) {
  expect_minimum(
      dfas(), [](const Dfa& m) { return is_finite(m); },
      "alphabet: [0]\nstates: [q0]\nstart: q0\naccept: [q0]\ntransitions:\n  q0: {0: q0}\n");
}

TEST(Shrinkers, KeepACompleteDfaComplete) {
  expect_minimum(
      complete_dfas(), [](const Dfa& m) { return m.size() < 3; },
      "alphabet: [0]\nstates: [q0, q1, q2]\nstart: q0\naccept: []\ntransitions:\n  q0: {0: q0}\n  "
      "q1: {0: q0}\n  q2: {0: q0}\n");
}

TEST(Shrinkers, ReachTheSmallestNfa) {
  expect_minimum(
      nfas(), [](const Nfa& n) { return is_finite(minimal_dfa(n)); },
      "alphabet: [0]\nstates: [q0]\nstart: q0\naccept: [q0]\ntransitions:\n  q0: {0: q0}\n");
}

TEST(Shrinkers, ReachTheSmallestRegex) {
  expect_minimum(
      regexes(),
      [](const Regex& r, const Alphabet& alphabet) {
        return is_finite(minimal_dfa(to_nfa(r, alphabet)));
      },
      "alphabet: [0]\nregex: \"0*\"\n");
}

TEST(Shrinkers, ReachTheSmallestWordListAndNumber) {
  expect_minimum(
      words(), [](const Word& w) { return w.size() < 4; }, "alphabet: [0]\nwords: [\"0000\"]\n");
  expect_minimum(
      word_lists(), [](const std::vector<Word>& list) { return list.size() < 2; },
      "alphabet: [0]\nwords: [\"\", \"\"]\n");
  expect_minimum(numbers(1000), [](std::size_t n) { return n < 137; }, "137\n");
}

}  // namespace
}  // namespace nerode::properties
