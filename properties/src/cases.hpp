// Where a theorem's cases come from.
#pragma once

#include <nerode/properties/theorem.hpp>

namespace nerode::properties {

struct SmallCases {
  std::vector<Case> cases;  ///< The smallest first.
  std::string bound;
};

SmallCases small_cases(const Theorem& theorem, std::size_t limit);

/// Depends on the seed, the theorem's name and the index alone, so any run can be repeated.
Case random_case(const Theorem& theorem, std::uint64_t seed, std::size_t index);

/// A case that still fails, and none of whose simpler cases does.
Case shrink_case(const Theorem& theorem, const Case& failing,
                 const std::function<bool(const Case&)>& fails);

}  // namespace nerode::properties
