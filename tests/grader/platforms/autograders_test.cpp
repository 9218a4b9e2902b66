// What an instructor chooses for an autograder, and exporting a question again.
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

Json gradescope_says(const Strings& flags, const std::string& history = "") {
  const Sandbox box({{"assignment.yaml", two_endings},
                     {"a.yaml", "answers:\n  q1: (0+1)*1\n  q2: (0+1\n"},
                     {"m.json", history}});
  Strings arguments{"autograde",    "gradescope", box / "",
                    box / "a.yaml", "--metadata", box / "m.json"};
  append(arguments, flags);
  return nerode(arguments).json();
}

TEST(Gradescope, HiddenResultsStillSayWhatArrived) {
  const Json result = gradescope_says({"--visibility=after_due_date"});
  for (const Json& test : result["tests"])
    EXPECT_EQ(test["visibility"], "after_due_date");
  EXPECT_THAT(result["output"], HasSubstr("q1: received\nq2: unreadable"));
}

TEST(Gradescope, PastTheLimitTheLastCountedAttemptStands) {
  const std::string history =
      R"({"created_at": "2026-03-01T00:30:00.000000-08:00", "previous_submissions": [
      {"submission_time": "2026-02-28T23:00:00.000000-08:00", "score": "4.5"},
      {"submission_time": "2026-03-01T06:00:00.000000+00:00", "score": 3},
      {"submission_time": "2026-02-01T00:00:00.000000-08:00", "score": 0, "autograder_error": true},
      {"submission_time": "2026-02-02T00:00:00.000000-08:00", "score": 0, "results": {"extra_data": {"finished": false}}},
      {"submission_time": "2026-03-01T01:00:00.000000-08:00", "score": 20}]})";
  EXPECT_EQ(gradescope_says({"--attempts=1"}, history)["score"], 3);
  EXPECT_EQ(gradescope_says({"--attempts=2"}, history)["score"], 4.5);
  const Json within = gradescope_says({"--attempts=3"}, history);
  EXPECT_EQ(within["score"], 10);
  EXPECT_THAT(within["output"], StartsWith("This is attempt 3 of 3."));
  EXPECT_EQ(gradescope_says({"--attempts=1"}, "not JSON")["score"], 10);
}

TEST(PrairieLearn, AnErrorKeepsItsLayoutAndAnEssayIsLeftOut) {
  const Sandbox box({{"assignment.yaml", two_endings + "  - {id: why, type: manual, points: 20}\n"},
                     {"typo.yaml", "answers:\n  q1: (0+1*1\n"},
                     {"half.yaml", sheet_10 + "  why: Because.\n"}});
  const auto result_of = [&](const char* file) {
    return nerode({"autograde", "prairielearn", box / "", box / file}).json();
  };
  EXPECT_THAT(result_of("typo.yaml")["output"], testing::ContainsRegex("0\\+1\\*1\n.*\\^"));
  EXPECT_EQ(result_of("half.yaml")["score"], 0.5);
}

}  // namespace
}  // namespace nerode::grader
