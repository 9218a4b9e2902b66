#include <nlohmann/json.hpp>

#include "platforms/list.hpp"
#include "text/assets.hpp"

namespace nerode::grader {
namespace {

std::vector<PackedFile> gradescope_bundle(const Assignment& /*assignment*/,
                                          std::vector<PackedFile> runtime) {
  runtime.push_back({"setup.sh", asset("platforms/gradescope-setup.sh"), true});
  runtime.push_back({"run_autograder", asset("platforms/gradescope-run.sh"), true});
  return runtime;
}

Json gradescope_result(const StudentResult& result) {
  Json tests = Json::array();
  for (const ProblemResult& problem : result.problems) {
    Json test{{"name", problem.id + (problem.is_provisional() ? " (needs review)" : "")},
              {"number", std::to_string(tests.size() + 1)},
              {"max_score", mark_json(problem.points)},
              {"status", problem.verdict == Verdict::correct ? "passed" : "failed"},
              {"output", plain_feedback(problem, 20'000)},
              {"output_format", "text"},
              {"visibility", "visible"}};
    if (problem.score) test["score"] = mark_json(*problem.score);
    tests.push_back(test);
  }
  return {{"score", mark_json(result.score())},
          {"output", plain_notices(result)},
          {"output_format", "text"},
          {"stdout_visibility", "hidden"},
          {"extra_data", {{"provisional", result.is_provisional()}}},
          {"tests", tests}};
}

}  // namespace

Platform gradescope() {
  return {.name = "gradescope", .autograder = {true, gradescope_bundle, gradescope_result}};
}

}  // namespace nerode::grader
