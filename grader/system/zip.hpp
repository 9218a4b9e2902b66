// Zips and tars, through libarchive. Nothing is ever unpacked to the disk, so a path in one writes
// nowhere.
#pragma once

#include "system/disk.hpp"

struct archive;

namespace nerode::grader {

// Both throw InputError.
ZipReader unzip_file(const fs::path& path);
ZipReader unzip_bytes(std::string_view bytes, const std::string& name);

/// Gives a zip's bytes piece by piece. The same files always give the same bytes.
class ZipWriter {
 public:
  explicit ZipWriter(std::function<void(std::string_view)> write);

  void add(const PackedFile& file);
  void close();

 private:
  void pass_on(bool is_written);

  std::function<void(std::string_view)> write_;
  /// libarchive's callback must not throw, so it only collects.
  std::unique_ptr<std::string> collected_ = std::make_unique<std::string>();
  std::shared_ptr<archive> zip_;
};

std::string make_zip(const std::vector<PackedFile>& files);

}  // namespace nerode::grader
