#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/properties/domains.hpp>
#include <nerode/properties/gtest.hpp>
#include <nerode/properties/rapidcheck.hpp>

namespace nerode::properties {
namespace {

using testing::HasSubstr;

TEST(Trial, TriesEveryBinaryDfaOfUpToThreeStatesAndSaysSo) {
  const Trial trial =
      run_trial(theorem("anything", "true").for_all("M", complete_dfas()).conclude([](const Dfa&) {
        return true;
      }));
  EXPECT_EQ(trial.exhaustive_cases, 5898);
  EXPECT_EQ(
      describe(trial),
      "checked on 5898 small and 300 random cases (M: all complete DFAs of up to 3 states)\n");
}

TEST(Trial, LowersTheBoundForSeveralVariables) {
  const Trial trial = run_trial(theorem("anything", "true")
                                    .for_all("M1", complete_dfas(), "M2", complete_dfas())
                                    .conclude([](const Dfa&, const Dfa&) { return true; }));
  EXPECT_EQ(trial.exhaustive_cases, 66 * 66);
  EXPECT_THAT(trial.bound, HasSubstr("M2: all complete DFAs of up to 2 states"));
}

TEST(Trial, NamesTheFirstStepThatBroke) {
  const Trial trial =
      run_trial(theorem("short", "every word is short")
                    .for_all("w", words())
                    .step("a true lemma", [](const Word&) { return true; })
                    .step("a false lemma", [](const Word& w) { return at_most(w.size(), 2); })
                    .conclude([](const Word& w) { return w.size() <= 2; }));
  EXPECT_FALSE(trial.passed());
  EXPECT_THAT(describe(trial),
              testing::EndsWith("step 2 fails: a false lemma\n3 is more than 2\n--- # w\nalphabet: "
                                "[0]\nwords: [\"000\"]\n"));
}

TEST(Trial, FailsAsVacuousIfTheHypothesesAreHardlyEverMet) {
  const Trial trial = run_trial(theorem("rare", "true")
                                    .for_all("n", numbers(1000))
                                    .assume("n = 7", [](std::size_t n) { return n == 7; })
                                    .conclude([](std::size_t) { return true; }));
  EXPECT_EQ(trial.outcome, Outcome::gave_up);
  EXPECT_FALSE(trial.passed());
  EXPECT_THAT(trial.why_gave_up, HasSubstr("vacuous"));
}

TEST(Trial, FailsIfItTestedNothing) {
  EXPECT_FALSE(passes(
      theorem("untried", "true").for_all("w", words()).conclude([](const Word&) { return true; }),
      {.random_cases = 0, .exhaustive_limit = 0}));
}

TEST(Trial, GivesUpWhenABudgetRunsOut) {
  const Trial trial =
      run_trial(theorem("costly", "true").for_all("M", dfas()).conclude([](const Dfa& m) {
        return minimize(m, Budget::of_steps(1)).size() > 0;
      }));
  EXPECT_EQ(trial.outcome, Outcome::gave_up);
}

TEST(Trial, DoesNotLetAnExceptionOrATruthPassForARefutation) {
  EXPECT_FALSE(passes(fallacy("throws", "false").for_all("w", words()).conclude([](const Word& w) {
    return w.at(100) == 0;
  })));
  EXPECT_FALSE(passes(
      fallacy("is-true", "true").for_all("w", words()).conclude([](const Word&) { return true; })));
}

TEST(Trial, DependsOnItsSeedAlone) {
  const auto cases_under = [](std::uint64_t seed) {
    std::vector<Word> seen;
    run_trial(theorem("record", "true").for_all("w", words()).conclude([&](const Word& w) {
      return seen.emplace_back(w) == w;
    }),
              {seed, 50, 0});
    return seen;
  };
  EXPECT_EQ(cases_under(1), cases_under(1));
  EXPECT_NE(cases_under(1), cases_under(2));
}

// This needs all of RapidCheck, and so one that was built for the same standard library.
#ifndef NERODE_FOREIGN_RAPIDCHECK
TEST(Generator, ServesRapidChecksOwnCombinators) {
  const rc::Gen<Dfa> machines = generator(dfas(), Alphabet::of("01"));
  const auto infinite = rc::gen::suchThat(machines, [](const Dfa& m) { return !is_finite(m); });
  const Dfa smallest = rc::shrinkable::findLocalMin(infinite(rc::Random(1), 100), [](const Dfa&) {
                         return true;
                       }).first;
  EXPECT_FALSE(is_finite(smallest));
  EXPECT_EQ(smallest.size(), 1);
}
#endif

}  // namespace
}  // namespace nerode::properties
