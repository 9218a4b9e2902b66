// Files as the core sees them: names with `/` in them, and bytes. A front end gives the access.
#pragma once

#include <functional>

#include "text/diagnostic.hpp"

namespace nerode::grader {

/// How an assignment, and the files that it names, are read.
struct FileAccess {
  std::function<bool(const std::string& path)> has_file;
  /// Throws InputError.
  std::function<SourcePointer(const std::string& path, Notes& notes)> read;
};

/// A file in memory. Its bytes must outlive whatever is made from it.
struct FileView {
  std::string path;
  std::string_view bytes;
};

FileAccess memory_access(const std::vector<FileView>& files);

/// `decode`, within the limit on such a file's size.
SourcePointer decode_instructors_file(const std::string& path, std::string_view bytes,
                                      Notes& notes);

struct PackedFile {
  std::string path;
  std::string bytes;
  bool is_executable = false;
};

/// `a/b/` for `a/b/c`, and nothing for `c`.
inline std::string folder_of(const std::string& path) {
  return path.substr(0, path.rfind('/') + 1);
}
/// Without `.` parts and doubled slashes, and with `..` only at the start.
std::string normal_path(std::string_view path);
/// The same; but nothing if the path leads out of its zip, even for a moment.
std::optional<std::string> path_within_zip(std::string_view path);
/// What operating systems and editors leave lying about, and holds no work.
bool is_noise(std::string_view path);
/// A backup or a hidden file. It is not graded, but it may be the only copy of an answer.
bool is_spare_copy(std::string_view path);

}  // namespace nerode::grader
