// What a file's name says: which problem it answers.
#pragma once

#include "text/strings.hpp"

namespace nerode::grader {

/// `q1` for `q1.jff.txt`, and `j.smith` for `j.smith.yaml`.
std::string without_extensions(std::string_view name);
/// The problems that a name such as `SURNAME_hw1_Q01_a` could answer, as indexes into `ids`.
/// An id that is only a part of a longer one in the name does not count.
std::vector<std::size_t> problems_named_by(std::string_view stem, const Strings& ids);

}  // namespace nerode::grader
