#include <kainjow/mustache.hpp>
#include <nlohmann/json.hpp>

#include "course/answer_sheet.hpp"
#include "platforms/list.hpp"
#include "text/assets.hpp"

namespace nerode::grader {
namespace {

/// A result may be 1 MB. A character takes at most four bytes, or two if JSON escapes it.
constexpr std::size_t characters_in_all = 100'000;

/// The same question exports with the same id, so that PrairieLearn keeps its history.
std::string uuid_of(const std::string& identity) {
  std::string hex;
  for (std::uint64_t hash : {0xCBF29CE484222325ULL, 0x84222325CBF29CE4ULL}) {
    for (const char c : identity)
      hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3ULL;
    hex += fmt::format("{:016x}", hash);
  }
  return fmt::format("{}-{}-4{}-8{}-{}", hex.substr(0, 8), hex.substr(8, 4), hex.substr(13, 3),
                     hex.substr(17, 3), hex.substr(20, 12));
}

std::string question_page(const Assignment& assignment) {
  const Strings prompts =
      mapped(assignment.problems, [](const SetProblem& p) { return p.id + ": " + p.prompt; });
  kainjow::mustache::data values("prompts", join(prompts, "\n\n"));
  values.set("sheet", answer_sheet(assignment));
  kainjow::mustache::mustache page(asset("platforms/question.html"));
  // The platform treats the result as a template of its own, so braces must not reach it either.
  page.set_custom_escape([](const std::string& text) {
    return replaced(replaced(kainjow::mustache::html_escape(text), "{", "&#123;"), "}", "&#125;");
  });
  return page.render(values);
}

std::vector<PackedFile> prairielearn_bundle(const Assignment& assignment,
                                            std::vector<PackedFile> runtime) {
  for (PackedFile& file : runtime)
    file.path = "tests/" + file.path;
  const Json info{
      {"uuid", uuid_of(assignment.title + "\n" + join(assignment.ids(), "\n"))},
      {"title", assignment.title},
      {"topic", "Regular languages"},
      {"type", "v3"},
      {"singleVariant", true},
      {"gradingMethod", "External"},
      {"externalGradingOptions",
       {{"enabled", true},
        {"image", "ubuntu:22.04"},
        {"entrypoint", "/grade/tests/run.sh"},
        {"timeout", std::min<std::size_t>(600, 30 + (5 * assignment.problems.size()))}}}};
  runtime.push_back({"info.json", json_text(info, 2) + "\n"});
  runtime.push_back({"question.html", question_page(assignment)});
  runtime.push_back({"tests/run.sh", asset("platforms/prairielearn-run.sh"), true});
  return runtime;
}

/// What keeps a submission from costing an attempt. Nothing is said of its other answers, or an
/// unreadable one would buy free feedback on them.
Strings reasons_not_to_grade(const StudentResult& result, std::size_t most) {
  Strings reasons;
  for (const ProblemResult& problem : result.problems)
    if (problem.verdict == Verdict::unreadable || problem.verdict == Verdict::needs_review)
      reasons.push_back(problem.id + ": " + plain_feedback(problem, most));
    else if (problem.is_provisional())
      reasons.push_back(problem.id + ": " + shortened(printable(problem.mark.doubt), most));
  if (std::ranges::count(result.problems, Verdict::missing, &ProblemResult::verdict) ==
      std::ssize(result.problems)) {
    reasons.push_back("No answer was found.\n" + plain_notices(result));
  }
  return reasons;
}

Json prairielearn_result(const StudentResult& result) {
  const std::size_t most = characters_in_all / result.problems.size();
  if (const Strings reasons = reasons_not_to_grade(result, most); !reasons.empty()) {
    return {{"gradable", false},
            {"format_errors", reasons},
            {"message", result.is_provisional()
                            ? "This needs review by a person. It has not cost an attempt."
                            : "This has not cost an attempt."}};
  }
  Json tests = Json::array();
  for (const ProblemResult& problem : result.problems) {
    tests.push_back({{"name", problem.id},
                     {"points", mark_json(problem.score.value_or(0))},
                     {"max_points", mark_json(problem.points)},
                     {"message", name_of(problem.verdict)},
                     {"output", plain_feedback(problem, most)}});
  }
  const double if_unscored = result.is_all_correct() ? 1 : 0;
  return {{"gradable", true},
          {"score", result.points() > 0 ? result.score() / result.points() : if_unscored},
          {"message", plain_notices(result)},
          {"tests", tests}};
}

}  // namespace

Platform prairielearn() {
  return {.name = "prairielearn", .autograder = {false, prairielearn_bundle, prairielearn_result}};
}

}  // namespace nerode::grader
