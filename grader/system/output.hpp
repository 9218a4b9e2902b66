// Writing files so that a reader never sees half of one, and nobody else's file is touched.
#pragma once

#include <mutex>
#include <set>

#include "system/disk.hpp"

namespace nerode::grader {

/// Writes beside the path and then renames. Like all here, it throws InputError.
void replace_file(const fs::path& path, std::string_view bytes);

/// Writes the files under the folder, unless any of them is there already.
void write_new_files(const fs::path& folder, const std::vector<PackedFile>& files);

/// A folder of reports. The files are written aside, and moved into place only when all are whole.
/// A list in the folder says which files are ours, and only those are ever replaced or removed.
class OutputFolder {
 public:
  explicit OutputFolder(fs::path folder);
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;
  ~OutputFolder();

  /// Adds the bytes to the end of the file. Threads may call it at once, for different files.
  void append(const std::string& path, std::string_view bytes);

  /// Adds a whole file, in any folder below.
  void add(const PackedFile& file);

  enum class Earlier : std::uint8_t { remove, keep };
  /// Moves everything into place. `earlier` is for our files that this run did not write again.
  void commit(Earlier earlier);

 private:
  void refuse_to_replace_others() const;
  void write_list(const std::set<std::string>& paths) const;

  fs::path folder_;
  fs::path staging_;
  int lock_ = -1;
  std::set<std::string> earlier_;
  std::mutex mutex_;
  std::set<std::string> written_;
};

}  // namespace nerode::grader
