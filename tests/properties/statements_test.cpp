// Statements as text, from C++.
#include <gmock/gmock.h>

#include <nerode/properties/trial.hpp>

namespace nerode::properties {
namespace {

TEST(StatementsAsText, AreProvedCheckedOrRefuted) {
  const auto tried = [](const char* text) {
    return run_trial(theorem_from({.name = "t", .text = text}));
  };
  EXPECT_TRUE(tried("(A*)* = A*").proved());
  const Trial checked = tried("A ∩ B ⊆ A");
  EXPECT_TRUE(checked.passed());
  EXPECT_FALSE(checked.proved());
  EXPECT_FALSE(tried("A A = A").passed());
  EXPECT_THROW(theorem_from({.name = "t", .text = "A* ="}), std::invalid_argument);
}

TEST(StatementsAsText, NameTheVariablesOfAProof) {
  const auto absorbs = [] { return theorem("t", "A ⊆ A A").for_all("A", nfas(3)); };
  EXPECT_TRUE(run_trial(absorbs().assume("ε ∈ A").conclude()).passed());
  EXPECT_FALSE(run_trial(absorbs().conclude()).passed());
  EXPECT_THROW(absorbs().step("A = B"), std::invalid_argument);
}

}  // namespace
}  // namespace nerode::properties
