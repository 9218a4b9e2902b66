// Zips, through libarchive. Nothing is ever unpacked to the disk, so a path in one writes nowhere.
#pragma once

#include "system/disk.hpp"

namespace nerode::grader {

// Both throw InputError.
ZipReader unzip_file(const fs::path& path);
ZipReader unzip_bytes(std::string_view bytes, const std::string& name);

/// The same files always give the same bytes.
std::string make_zip(const std::vector<PackedFile>& files);

}  // namespace nerode::grader
