// How far a wrong answer is from a right one, in edits of what the student wrote.
//
// A part of an answer is *idle* if leaving it out changes no word: a state that is never reached, a
// branch that never accepts, an alternative that adds nothing. Idle parts must not bring an answer
// nearer, or padding would pay, so edits are counted without them. But one slip can make half of a
// right answer idle. So the whole answer counts too, if one edit puts its idle parts to work.
#pragma once

#include <nerode/engine/budget.hpp>

#include "formats/regex_text.hpp"
#include "problems/judgement.hpp"

namespace nerode::grader {

/// What every search starts from. The three DFAs are over one alphabet.
struct Gap {
  /// The minimal DFAs of the answer and of the reference.
  Dfa answer;
  Dfa reference;
  /// It accepts the words on which they differ.
  Dfa errors;
};

/// Both are minimal.
Gap gap_between(const Dfa& answer, const Dfa& reference, const Budget& budget);

/// Why the answer is no more than a list of words, where a list cannot do.
std::optional<std::string> why_a_list(const Gap& gap);

struct Slips {
  std::size_t edits = 0;
  /// Whether there is more to it than `Σ*` or a single state.
  bool shows_work = false;
  /// Where a regex gains or loses a part: how many of the student's symbols are still needed, and
  /// the symbols of the longer of the regex and its repair, without their idle parts.
  std::size_t kept = 1;
  std::size_t whole = 1;
  /// A sentence that gives `edits`, and says how they were counted.
  std::string sentence;
};

struct Distance {
  std::optional<Slips> slips;
  /// Set if the budget ran out: the fewest edits that were not ruled out.
  std::optional<std::size_t> not_ruled_out;
  std::optional<RepairAdvice> repair;
  /// Where the repair starts, but not what it does there.
  std::string hint;
};

/// Each search spends at most a few times `steps`, and none throws BudgetExceeded.
Distance dfa_distance(const Dfa& answer, const Strings& names, const Gap& gap, std::uint64_t steps);
Distance nfa_distance(const NamedNfa& answer, const Gap& gap, std::uint64_t steps);
/// The text is a regex that has been read before. No search could invent a forgotten alternative,
/// so those of the reference are given, if it is a regex.
Distance regex_distance(const Token& answer, Notation notation, const Gap& gap,
                        const std::vector<Regex>& known_alternatives, std::uint64_t steps);

/// One edit within one part, however many times that part is used.
Distance named_regex_distance(const RegexParts& parts, Notation notation, const Gap& gap,
                              std::uint64_t steps);

}  // namespace nerode::grader
