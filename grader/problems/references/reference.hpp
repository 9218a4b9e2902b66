// A reference language, prepared once and then shared by every student's thread.
#pragma once

#include <nerode/engine/equivalence.hpp>
#include <nerode/engine/regex.hpp>

namespace nerode::grader {

class Reference {
 public:
  /// Finds the minimal DFA and certifies it against `source`. If it is too large, does without.
  /// `regex` is the reference as it was written, if it is one.
  explicit Reference(const Nfa& source, const std::optional<Regex>& regex = std::nullopt);

  const Nfa& source() const { return source_; }
  const std::optional<Dfa>& minimal() const { return minimal_; }
  /// The operands of the regex's unions, but for single symbols.
  const std::vector<Regex>& alternatives() const { return alternatives_; }
  /// The states that a DFA must write, if it may leave the dead state out.
  std::optional<std::size_t> fewest_written_states() const;

  /// Verified, like every `compare`. The answer is over the reference's alphabet.
  Comparison judge(const Nfa& answer, std::size_t count, const Budget& budget) const;
  Comparison judge(const Dfa& answer, std::size_t count, const Budget& budget) const;

 private:
  Nfa source_;
  std::optional<Dfa> minimal_;
  /// The minimal DFA as an NFA, unless the source is much the smaller.
  Nfa for_nfas_;
  std::vector<Regex> alternatives_;
};

}  // namespace nerode::grader
