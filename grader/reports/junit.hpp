// JUnit's XML, which CI systems show as a list of tests.
#pragma once

#include "text/strings.hpp"

namespace nerode::grader {

struct JunitCase {
  std::string name;
  /// Empty if it passed.
  std::string failure;
  std::string details;
};

struct JunitSuite {
  std::string name;
  std::vector<JunitCase> cases;
};

std::string junit_text(const std::vector<JunitSuite>& suites);

}  // namespace nerode::grader
