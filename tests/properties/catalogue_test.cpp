// Every theorem and every fallacy is a test of its own name.
#include <gmock/gmock.h>

#include <nerode/properties/catalogue.hpp>
#include <nerode/properties/gtest.hpp>
#include <set>

namespace nerode::properties {
namespace {

std::vector<const Theorem*> expected_to(Expectation expect) {
  std::vector<const Theorem*> chosen;
  for (const Theorem& entry : catalogue())
    if (entry.expect == expect) chosen.push_back(&entry);
  return chosen;
}

std::string test_name(const testing::TestParamInfo<const Theorem*>& info) {
  std::string name = info.param->name;
  std::ranges::replace(name, '-', '_');
  return name;
}

class Theorems : public testing::TestWithParam<const Theorem*> {};
class Fallacies : public testing::TestWithParam<const Theorem*> {};

TEST_P(Theorems, Hold) {
  const Trial trial = run_trial(*GetParam());
  EXPECT_TRUE(trial.passed()) << describe(trial) << "# Repeat with: " << command_to_repeat(trial);
}

TEST_P(Fallacies, AreRefutedUnderAnySeed) {
  for (std::uint64_t seed = 0; seed < 4; ++seed)
    EXPECT_TRUE(passes(*GetParam(), {.seed = seed})) << "seed " << seed;
}

TEST_P(Fallacies, AreRefutedByRandomCasesAlone) {
  EXPECT_TRUE(passes(*GetParam(), {.random_cases = 5000, .exhaustive_limit = 0}));
}

INSTANTIATE_TEST_SUITE_P(Course, Theorems, testing::ValuesIn(expected_to(Expectation::holds)),
                         test_name);
INSTANTIATE_TEST_SUITE_P(Course, Fallacies, testing::ValuesIn(expected_to(Expectation::fails)),
                         test_name);

TEST(Catalogue, HasTheWholeCourseUnderDistinctNames) {
  EXPECT_GE(expected_to(Expectation::holds).size(), 70);
  EXPECT_EQ(expected_to(Expectation::fails).size(), 23);
  std::set<std::string> names;
  for (const Theorem& entry : catalogue())
    EXPECT_TRUE(names.insert(entry.name).second) << entry.name;
}

}  // namespace
}  // namespace nerode::properties
