// How many words an answer gets wrong, length by length. The counts are exact at any size.
#pragma once

#include <nerode/engine/counting.hpp>

#include "problems/languages/repair/distance.hpp"

namespace nerode::grader {

struct WordCounts {
  std::size_t length = 0;
  Integer wrong;
  Integer members;
  Integer all;
};

/// Gives the counts for each length from 0 to `longest`. False if the budget ran out first.
bool count_each_length(const Gap& gap, std::size_t longest, const Budget& budget,
                       const std::function<void(const WordCounts&)>& visit);

/// Only this is rounded.
double quotient(const Integer& top, const Integer& bottom);

/// "1,234", or "about 1.23 × 10^40" for a number that is too long to read.
std::string count_text(const Integer& count);

}  // namespace nerode::grader
