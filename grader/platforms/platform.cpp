#include "platforms/platform.hpp"

namespace nerode::grader {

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

std::string joined_parts(const Strings& parts, std::size_t begin, std::size_t end) {
  const auto some = std::span(parts).subspan(begin, end - begin);
  return join({some.begin(), some.end()}, "_");
}

}  // namespace nerode::grader
