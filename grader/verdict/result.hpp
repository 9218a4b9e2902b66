// What grading gives: plain values, which every report prints in its own way.
#pragma once

#include "answer/written.hpp"
#include "bytes/file_names.hpp"

namespace nerode::grader {

enum class Verdict : std::uint8_t {
  correct,
  wrong,
  breaks_rule,
  unreadable,
  missing,
  needs_review
};

/// In the order of the enumeration.
const Strings& verdict_names();
const std::string& name_of(Verdict verdict);

/// A wrong answer earns at most this share of the points, so it never ties with a right one.
inline constexpr double most_credit_when_wrong = 0.9;

inline constexpr const char* unmeasured_credit =
    "The budget ran out before its credit was fully measured; a larger `--budget` may settle it.";

struct RepairAdvice {
  Strings edits;
  bool smallest = false;
  NamedNfa automaton;
  /// The repaired text, if the answer is a regex.
  std::string regex;

  /// The edits, and the regex that they give.
  Strings steps() const;
};

/// An automaton for a page to draw, and a word to step through in it.
struct Exhibit {
  std::string caption;
  NamedNfa machine;
  std::optional<Word> word;
};

/// An input that refutes a construction: a DFA, or the text of a regex.
using RefutingInput = std::variant<NamedNfa, std::string>;

/// The parts of a refutation of a proof, such as `p` and `y`.
using Refutation = std::vector<std::pair<std::string, std::variant<std::uint64_t, std::string>>>;

/// What a problem makes of one answer.
struct Judgement {
  Verdict verdict = Verdict::missing;
  /// The share of the points for the answer itself, and the factor for any rule that it breaks.
  double credit = 0;
  double rule_factor = 1;
  /// How the mark was reached. Like `checked`, it is shown at every feedback level.
  std::string explanation;
  std::string checked;
  /// Why a person must look before the mark is final, though the verdict stands.
  std::string doubt;

  Strings wrongly_accepted;
  Strings wrongly_rejected;
  /// The counterexamples in sentences, with their runs.
  Strings findings;
  std::vector<RefutingInput> inputs;
  Refutation refutation;

  Strings hints;
  std::optional<RepairAdvice> repair;

  /// Only for pages: what to draw, a regex as it was typed, and a text that is the same for wrong
  /// answers that make the same mistake.
  std::vector<Exhibit> exhibits;
  std::string typed;
  std::string mistake;
};

struct ProblemResult : Judgement {
  std::string id;
  double points = 0;
  /// None for `needs_review`.
  std::optional<double> score;
  Diagnostics diagnostics;

  bool is_provisional() const { return verdict == Verdict::needs_review || !doubt.empty(); }
};

struct StudentResult {
  std::string name;
  Platform platform = Platform::none;
  std::string platform_id;
  std::vector<ProblemResult> problems;
  /// About files and keys that belong to no problem.
  Diagnostics notices;

  double score() const;
  double points() const;
  bool is_provisional() const;
  bool is_all_correct() const;
};

/// Many results are in memory at once, so none keeps a machine or a repair that nobody would read.
Judgement without_bulk(Judgement judgement);

/// In hundredths. A wrong answer is never rounded up past its cap.
std::optional<double> score_of(const Judgement& judgement, double points);

/// "6.5", "10".
std::string format_mark(double mark);

enum class FeedbackLevel : std::uint8_t { verdict, counterexamples, hints, repairs };

/// Takes out all that the level does not allow.
ProblemResult as_seen_at(FeedbackLevel level, ProblemResult result);

}  // namespace nerode::grader
