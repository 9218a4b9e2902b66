// Every limit on what is read. Each is far above real homework; docs/limits.md lists them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <nerode/engine/budget.hpp>
#include <optional>

namespace nerode::grader::limits {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20U;

inline constexpr std::size_t student_file_bytes = 4 * mebibyte;
inline constexpr std::size_t submission_bytes = 32 * mebibyte;
inline constexpr std::size_t submission_files = 1000;
inline constexpr std::size_t zips_within_zips = 4;
/// A tar must be unpacked to be passed over, so it may hold only so much for each byte of its own.
inline constexpr std::size_t tar_growth = 100;
inline constexpr std::size_t tar_bytes_at_least = 16 * mebibyte;
/// A scan or the like that is copied out for a person to read.
inline constexpr std::size_t shown_file_bytes = 64 * mebibyte;
/// An assignment, or a file named on the command line.
inline constexpr std::size_t instructor_file_bytes = 256 * mebibyte;

inline constexpr std::size_t nesting = 100;
inline constexpr std::size_t nodes = 1'000'000;
/// After ranges, lists of symbols and words are written out.
inline constexpr std::size_t transitions = 2'000'000;
/// For an automaton that is given by rules over ranges.
inline constexpr std::uint64_t steps_to_expand_rules = 20'000'000;
/// The symbols and postfix operators of all the regexes in one answer.
inline constexpr std::size_t regex_width_in_all = 300'000;

inline constexpr std::uint64_t steps_per_answer = 200'000'000;

}  // namespace nerode::grader::limits

namespace nerode::grader {

/// What `work()` gives, or nothing if a budget of its own runs out.
template <typename Work>
auto if_affordable(const Work& work) -> std::optional<decltype(work())> {
  try {
    return work();
  } catch (const BudgetExceeded&) {
    return std::nullopt;
  }
}

/// What `work(budget)` gives, or nothing if it takes more than so many steps.
template <typename Work>
auto within(std::uint64_t steps, const Work& work) -> std::optional<decltype(work(Budget()))> {
  return if_affordable([&] { return work(Budget::of_steps(steps)); });
}

}  // namespace nerode::grader
