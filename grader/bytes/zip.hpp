// Zips, through libarchive. Nothing is ever unpacked to the disk, so a path in one writes nowhere.
#pragma once

#include <functional>

#include "bytes/file.hpp"

struct archive;

namespace nerode::grader {

enum class EntryKind : std::uint8_t { file, folder, link };

struct ZipEntry {
  /// As the zip gives it, but in UTF-8 and with `/` between its parts.
  std::string path;
  EntryKind kind;
};

/// Goes through a zip's entries once, in order. Every member throws InputError.
class ZipReader {
 public:
  static ZipReader of_file(const fs::path& path);
  /// `bytes` must outlive the reader.
  static ZipReader of_bytes(std::string_view bytes, std::string name);

  std::optional<ZipEntry> next();
  /// The first `most` bytes of the current entry, whatever size its header claims.
  std::string read(std::size_t most, const std::string& shown_as);

 private:
  explicit ZipReader(std::string name);
  [[noreturn]] void fail_as_damaged(const std::string& file) const;

  std::string name_;
  std::shared_ptr<archive> archive_;
};

struct PackedFile {
  std::string path;
  std::string bytes;
  bool is_executable = false;
};

/// The same files always give the same bytes.
std::string make_zip(const std::vector<PackedFile>& files);

}  // namespace nerode::grader
