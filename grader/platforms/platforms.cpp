#include "platforms/platform.hpp"
#include "report/text_report.hpp"

namespace nerode::grader {

const std::vector<Autograder>& autograders() {
  static const std::vector<Autograder> all{gradescope(), prairielearn()};
  return all;
}

std::string plain_feedback(const ProblemResult& result, std::size_t most) {
  return shortened(name_of(result.verdict) + "\n" + feedback_text(result, {}, ""), most);
}

std::string plain_notices(const StudentResult& result) {
  std::string text = result.is_provisional()
                         ? "This score is provisional: some of the work needs review by a person.\n"
                         : "";
  for (const Diagnostic& notice : result.notices)
    text += as_text(notice, {});
  return shortened(text, 10'000);
}

}  // namespace nerode::grader
