// Enough of a reference for the instructor to see whether it is what was meant.
#pragma once

#include <functional>

#include "problems/references/reference.hpp"
#include "text/strings.hpp"

namespace nerode::grader {

struct Glimpse {
  static constexpr std::size_t words = 5;

  Alphabet alphabet;
  /// Of the minimal complete DFA, if one was built.
  std::optional<std::size_t> states;
  /// The first words.
  std::vector<Word> in;
  std::vector<Word> out;
  /// For an operation, what it was applied to: "L = {01}".
  std::string given;
};

using Glimpses = std::vector<Glimpse>;

Glimpse glimpse_of(const Reference& reference);
/// Tries the short words in order, until `holds` runs out of its budget.
Glimpse glimpse_of(const Alphabet& alphabet, const std::function<bool(const Word&)>& holds);

}  // namespace nerode::grader
