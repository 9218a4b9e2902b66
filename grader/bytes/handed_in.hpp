// The files that a student handed in, from a folder or from a zip.
#pragma once

#include "bytes/zip.hpp"

namespace nerode::grader {

struct HandedInFile {
  /// From the class's top. Diagnostics use it, so they do not depend on where the class is kept.
  std::string path;
  /// From the student's own top, less whatever the platform put before the name.
  std::string own_path;
  EntryKind kind = EntryKind::file;
  /// Canvas numbers uploads in order, which tells a resubmission from what it replaces.
  std::optional<std::uint64_t> upload;

  /// Set if the file is on the disk, and not yet read.
  fs::path on_disk;
  std::string bytes;
  /// Why there are no bytes.
  std::optional<Diagnostic> refusal;
};

using HandedInFiles = std::vector<HandedInFile>;

/// What is left of one student's share of memory.
class Allowance {
 public:
  /// Fills in the file's bytes, or its refusal. `read(most)` gives at most that many bytes.
  void load(HandedInFile& file, const std::function<std::string(std::size_t)>& read);
  bool is_spent() const;

 private:
  std::size_t bytes_ = 0;
  std::size_t files_ = 0;
};

/// What operating systems and editors leave lying about.
bool is_noise(std::string_view path);

/// The path without `.` parts and doubled slashes; nothing if it leads out of its zip.
std::optional<std::string> path_within_zip(std::string_view path);

/// Everything in a folder and below, by path. A link is listed, and never followed.
HandedInFiles list_folder(const fs::path& folder);

/// Reads one student's files, and replaces each zip among them by what it holds.
HandedInFiles load_files(HandedInFiles files);

}  // namespace nerode::grader
