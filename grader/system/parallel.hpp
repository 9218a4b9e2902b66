#pragma once

#include <functional>

namespace nerode::grader {

/// All the cores that this process may use.
std::size_t default_jobs();

/// Calls `work(i)` for each i below `count`, on up to `jobs` threads, and then `finish(i)` for each
/// in order, one at a time. So the output does not depend on the threads, and only the results
/// that are waiting for their turn are in memory. The first exception is thrown again here.
void run_in_order(std::size_t count, std::size_t jobs, const std::function<void(std::size_t)>& work,
                  const std::function<void(std::size_t)>& finish);

/// `run_in_order`, with its number of threads.
inline auto on_threads(std::size_t jobs) {
  return [jobs](std::size_t count, const auto& work, const auto& finish) {
    run_in_order(count, jobs, work, finish);
  };
}

}  // namespace nerode::grader
