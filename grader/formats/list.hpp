// Every format but YAML, which is what a file is if none of these recognises it.
#pragma once

#include "formats/formats.hpp"

namespace nerode::grader {

Format jflap_format();
Format davis_format();
Format dot_format();
Format tikz_format();

inline const std::vector<Format>& formats() {
  static const std::vector<Format> all{jflap_format(), davis_format(), dot_format(), tikz_format()};
  return all;
}

}  // namespace nerode::grader
