// Reading files from the disk.
#pragma once

#include <filesystem>

#include "text/diagnostic.hpp"

namespace nerode::grader {

namespace fs = std::filesystem;

/// The first `most` bytes. Throws InputError, under the name `shown_as`.
std::string read_head(const fs::path& path, const std::string& shown_as, std::size_t most);

/// An instructor's file, or one that the command line names, as text. Throws InputError.
SourcePointer read_source(const fs::path& path, Notes& notes);

}  // namespace nerode::grader
