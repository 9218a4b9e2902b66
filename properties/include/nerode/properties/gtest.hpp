// Theorems as GoogleTest assertions. Link GoogleTest yourself to use this header.
#pragma once

#include <gtest/gtest.h>

#include <nerode/properties/trial.hpp>

namespace nerode::properties {

/// `EXPECT_TRUE(passes(my_theorem));`
inline testing::AssertionResult passes(const Theorem& theorem, const Settings& settings = {}) {
  const Trial trial = run_trial(theorem, settings);
  return testing::AssertionResult(trial.passed()) << describe(trial);
}

}  // namespace nerode::properties
