// Reading assignments, classes and other files from the disk.
#pragma once

#include <filesystem>

#include "course/assignment.hpp"
#include "platforms/roster.hpp"

namespace nerode::grader {

namespace fs = std::filesystem;

/// The first `most` bytes. Throws InputError, under the name `shown_as`.
std::string read_head(const fs::path& path, const std::string& shown_as, std::size_t most);

/// An instructor's file, or one that the command line names, as text. Throws InputError.
SourcePointer read_source(const fs::path& path, Notes& notes);

FileAccess disk_access();

// Each of these throws InputError.

/// The assignment's own file: `path` itself, or `assignment.yaml` in it.
fs::path assignment_file(const fs::path& path);
Assignment load_from_disk(const fs::path& path, Notes& notes);
/// A folder, a zip or a tar. A link in it is listed, and never followed.
Roster read_roster(const fs::path& path, const ClassClues& clues);
/// One student's file, folder or zip.
Student read_student(const fs::path& path);

}  // namespace nerode::grader
