// Exact numbers of words. They grow as |Σ|ⁿ, so they are integers of any size.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <nerode/engine/budget.hpp>
#include <nerode/engine/dfa.hpp>

namespace nerode {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

/// Counts the accepted words one length at a time, keeping a single row of numbers.
class WordCounter {
 public:
  explicit WordCounter(const Dfa& dfa);
  /// How many words of length 0 are accepted; on the next call, of length 1; and so on.
  Integer next(const Budget& budget = {});

 private:
  Dfa dfa_;
  std::vector<bool> live_;
  /// How many words of the current length lead to each state, and the states where that is not 0.
  std::vector<Integer> ways_;
  std::vector<State> occupied_;
  std::vector<Integer> next_ways_;
  std::vector<State> next_occupied_;
};

/// For each length from 0 to `longest`, how many words of that length are accepted.
std::vector<Integer> count_words(const Dfa& dfa, std::size_t longest, const Budget& budget = {});

}  // namespace nerode
