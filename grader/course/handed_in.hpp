// The files that a student handed in, from a folder or from a zip.
#pragma once

#include <span>

#include "text/files.hpp"

namespace nerode::grader {

enum class EntryKind : std::uint8_t { file, folder, link };

struct ZipEntry {
  /// As the zip gives it, but in UTF-8 and with `/` between its parts.
  std::string path;
  EntryKind kind;
};

/// Goes through a zip's entries once, in order. A front end gives it. Both throw InputError.
struct ZipReader {
  std::function<std::optional<ZipEntry>()> next;
  /// The first `most` bytes of the current entry, whatever size its header claims.
  std::function<std::string(std::size_t most, const std::string& shown_as)> read;
};

/// `bytes` must outlive the reader.
using Unzip = ZipReader (*)(std::string_view bytes, const std::string& name);

/// From a platform that keeps every upload, and renames a file that is handed in again.
struct Upload {
  /// A later upload has a larger one.
  std::uint64_t number;
  /// The name without extensions, as it was before the platform renamed it.
  std::string (*first_name)(std::string_view stem);
};

struct HandedInFile {
  /// From the class's top. Diagnostics use it, so they do not depend on where the class is kept.
  std::string path;
  /// From the student's own top, less whatever the platform put before the name.
  std::string own_path;
  EntryKind kind = EntryKind::file;
  std::optional<Upload> upload;
  /// Set if the file is not yet read. It gives the first `most` bytes, or throws InputError.
  std::function<std::string(std::size_t most, const std::string& shown_as)> read;
  std::string bytes;
  /// Why there are no bytes.
  std::optional<Diagnostic> refusal;
};

using HandedInFiles = std::vector<HandedInFile>;

struct Student {
  /// Unique in the class, and taken from the name of the file or folder alone.
  std::string name;
  /// The name of the platform whose download it came from, if any.
  std::string platform;
  std::string platform_id;
  HandedInFiles files;
  /// Without it, a zip is refused like any other file that is not text.
  Unzip unzip = nullptr;
};

struct Roster {
  /// Sorted by name.
  std::vector<Student> students;
  /// About files that belong to no student.
  Diagnostics notices;
};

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

HandedInFile in_memory(const FileView& file);
/// The files, listed as a folder of them would be. Throws InputError for a name that no file in a
/// folder could have.
HandedInFiles list_files(const std::vector<FileView>& files);
/// Reads one student's files, and replaces each zip among them by what it holds.
HandedInFiles load_files(const Student& student);

}  // namespace nerode::grader
