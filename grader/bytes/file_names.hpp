// What a file's name says: whose it is, on Canvas and Moodle, and which problem it answers.
#pragma once

#include "text/strings.hpp"

namespace nerode::grader {

enum class Platform : std::uint8_t { none, canvas, moodle };

struct PlatformName {
  Platform platform;
  std::string student;
  std::string id;
  /// The name that the student gave the file. Empty for a Moodle folder.
  std::string file;
  std::optional<std::uint64_t> upload;
};

/// `NAME[_LATE]_USERID_ATTACHMENTID_FILENAME`, or `[LATE_]anon_ID_ATTACHMENTID_FILENAME`.
std::optional<PlatformName> read_canvas_name(std::string_view name);
/// `Full Name_PARTICIPANTID_assignsubmission_file`, perhaps followed by `_` and a file's name.
std::optional<PlatformName> read_moodle_name(std::string_view name);

/// `q1` for `q1.jff.txt`, and `j.smith` for `j.smith.yaml`.
std::string without_extensions(std::string_view name);
/// `q1` for `q1-2`, the name that Canvas gives to the third upload of `q1`.
std::string without_resubmission_number(std::string_view stem);

/// The problems that a name such as `SURNAME_hw1_Q01_a` could answer, as indexes into `ids`.
/// An id that is only a part of a longer one in the name does not count.
std::vector<std::size_t> problems_named_by(std::string_view stem, const Strings& ids);

}  // namespace nerode::grader
