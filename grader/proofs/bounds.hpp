// Which values a bounded check tries.
#pragma once

#include "proofs/arithmetic.hpp"

namespace nerode::grader {

/// The first few values from `from`, and those round each constant and its double. A proof that
/// leans on a constant behaves differently only past it, so that is where it must be tried.
std::set<Integer> values_to_try(const Integer& from, const std::set<Integer>& constants);

/// "from 1 to 12, and 200 to 202".
std::string describe_values(const std::set<Integer>& values);

/// A word in a sentence.
std::string word_text(const LongWord& word, const Alphabet& alphabet);

}  // namespace nerode::grader
