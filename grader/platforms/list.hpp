// Every platform. Where a name could be from two of them, the one that recognises more of the
// download has it, or else the first.
#pragma once

#include "platforms/platform.hpp"

namespace nerode::grader {

Platform moodle();
Platform blackboard();
Platform brightspace();
Platform canvas();
Platform gradescope();
Platform prairielearn();

inline const std::vector<Platform>& platforms() {
  static const std::vector<Platform> all{moodle(),     blackboard(), brightspace(),
                                         gradescope(), canvas(),     prairielearn()};
  return all;
}

}  // namespace nerode::grader
