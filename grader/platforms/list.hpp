// Every platform. Where a name could be from two of them, the first one has it.
#pragma once

#include "platforms/platform.hpp"

namespace nerode::grader {

Platform moodle();
Platform canvas();
Platform gradescope();
Platform prairielearn();

inline const std::vector<Platform>& platforms() {
  static const std::vector<Platform> all{moodle(), canvas(), gradescope(), prairielearn()};
  return all;
}

}  // namespace nerode::grader
