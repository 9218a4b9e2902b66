// A word kept as runs of one symbol, with exact lengths, so that 0^p 1^(p + p!) takes two entries.
#pragma once

#include <nerode/engine/counting.hpp>

namespace nerode::logic {

class LongWord {
 public:
  struct Run {
    Symbol symbol;
    Integer length;
    bool operator==(const Run&) const = default;
  };

  LongWord() = default;
  explicit LongWord(const Word& word) {
    for (const Symbol a : word)
      append(a, 1);
  }

  /// No run is empty, and neighbours have different symbols, so equal words have equal runs.
  const std::vector<Run>& runs() const { return runs_; }
  const Integer& length() const { return length_; }
  /// Occurrences may overlap.
  Integer count(const LongWord& part, const Budget& budget) const;
  bool has_subsequence(const LongWord& part) const;

  void append(Symbol a, const Integer& times);
  void append(const LongWord& word, const Budget& budget, const Integer& times = 1);

  /// The symbols from `begin` up to `end`.
  LongWord slice(const Integer& begin, const Integer& end, const Budget& budget) const;
  LongWord reversed() const;

  bool operator==(const LongWord& other) const { return runs_ == other.runs_; }

  /// Spelt out if it has at most `most` symbols, and else with powers, as in `0^{720} 1`.
  std::string text(const Alphabet& alphabet, std::size_t most) const;

 private:
  std::vector<Run> runs_;
  Integer length_ = 0;
};

/// In decimal, or as "a number of 375 digits".
std::string number_text(const Integer& number);

/// What it costs to copy or add a number.
inline std::uint64_t cost_of(const Integer& number) { return 8 + number.backend().size(); }

}  // namespace nerode::logic
