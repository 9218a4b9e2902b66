// The files that a student handed in, from a folder or from a zip.
#pragma once

#include <span>

#include "course/identity.hpp"
#include "text/files.hpp"

namespace nerode::grader {

/// Gives the first `most` bytes of a file, or throws InputError.
using ReadHead = std::function<std::string(std::size_t most, const std::string& shown_as)>;

enum class EntryKind : std::uint8_t { file, folder, link };

struct ZipEntry {
  /// As the zip gives it, but in UTF-8 and with `/` between its parts.
  std::string path;
  EntryKind kind;
  /// The zip does not say which encoding the name is in, and it is not UTF-8.
  bool is_guessed = false;
};

/// Goes through the entries of a zip or a tar once, in order. A front end gives it. Both throw
/// InputError.
struct ZipReader {
  std::function<std::optional<ZipEntry>()> next;
  /// Of the current entry, whatever size its header claims.
  ReadHead read;
};

/// `bytes` must outlive the reader.
using Unzip = ZipReader (*)(std::string_view bytes, const std::string& name);

/// Opens the zip again to read the entry that came after so many others.
ReadHead entry_reader(std::function<ZipReader()> open, std::size_t entry);

/// Some platforms keep all that a student ever handed in. Only what is current is graded.
enum class Standing : std::uint8_t {
  current,
  /// From an attempt that a later one replaces as a whole.
  replaced,
  /// From an earlier upload, to which the later one may only have been meant to add.
  earlier,
};

struct HandedInFile {
  /// From the class's top. Diagnostics use it, so they do not depend on where the class is kept.
  std::string path;
  /// From the student's own top, less whatever the platform put before the name.
  std::string own_path;
  EntryKind kind = EntryKind::file;
  Standing standing = Standing::current;
  /// The platform may have put `-1` after the name, to tell it from an older file.
  bool may_be_renamed = false;
  ReadHead read;
  bool is_loaded = false;
  /// Only the start, if the file is not text.
  std::string bytes;
  /// Why there are no bytes.
  std::optional<Diagnostic> refusal;
};

using HandedInFiles = std::vector<HandedInFile>;

struct Student : Identity {
  HandedInFiles files;
  /// Without it, a zip is refused like any other file that is not text.
  Unzip unzip = nullptr;
};

struct Roster {
  /// Sorted by name.
  std::vector<Student> students;
  /// About files that belong to no student.
  Diagnostics notices;
  /// Those on the class list who handed in nothing, if a list was given.
  std::optional<std::vector<Identity>> absent;
};

/// What is left of one student's share of memory.
class Allowance {
 public:
  /// Fills in the file's bytes, or its refusal.
  void load(HandedInFile& file, const ReadHead& read);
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
HandedInFiles load_files(HandedInFiles files, Unzip unzip);

}  // namespace nerode::grader
