#include "bytes/handed_in.hpp"

#include <algorithm>

#include "bytes/sniff.hpp"
#include "limits.hpp"
#include "text/unicode.hpp"

namespace nerode::grader {
namespace {

/// Enough to tell what kind of file it is.
constexpr std::size_t sniffed_bytes = 256;

void refuse(HandedInFile& file, std::string message, std::string help) {
  file.bytes.clear();
  file.bytes.shrink_to_fit();
  file.refusal = diagnose_file(Severity::error, file.path, std::move(message), std::move(help));
}

bool is_noise_name(std::string_view name) {
  const std::string lower = lower_case(name);
  return name == "__MACOSX" || lower == "thumbs.db" || lower == "desktop.ini" ||
         name.starts_with('.') || name.starts_with("~$") || name.ends_with('~') ||
         (name.starts_with('#') && name.ends_with('#')) || lower.ends_with(".bak") ||
         lower.ends_with(".swp") || lower.ends_with(".orig") || contains(name, ":Zone.Identifier");
}

void list_into(HandedInFiles& files, const fs::path& folder, const std::string& prefix,
               std::size_t depth) {
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    const std::string name = normalized(entry->path().filename().string());
    if (is_noise_name(name)) continue;
    std::error_code ignored;
    const fs::file_type type = entry->symlink_status(ignored).type();
    const EntryKind kind = type == fs::file_type::regular ? EntryKind::file : EntryKind::link;
    if (type != fs::file_type::directory) {
      files.push_back({.path = prefix + name, .kind = kind, .on_disk = entry->path()});
    } else if (depth < limits::nesting) {
      files.push_back({.path = prefix + name, .kind = EntryKind::folder});
      list_into(files, entry->path(), prefix + name + "/", depth + 1);
    }
  }
  if (error && depth == 0) {
    fail_on_file(folder.string(), "this folder cannot be read: " + error.message(),
                 "check its name and permissions");
  }
  if (error) {
    refuse(files.emplace_back(HandedInFile{prefix + "*"}),
           "this folder cannot be read: " + error.message(), "check its permissions");
  }
}

void add_with_contents(HandedInFiles& loaded, HandedInFile file, Allowance& allowance,
                       std::size_t depth);

void unpack(HandedInFiles& loaded, const HandedInFile& zip, Allowance& allowance,
            std::size_t depth) {
  ZipReader reader = ZipReader::of_bytes(zip.bytes, zip.path);
  for (auto entry = reader.next(); entry && !allowance.is_spent(); entry = reader.next()) {
    const auto path = path_within_zip(entry->path);
    if (entry->kind == EntryKind::folder || (path && is_noise(*path))) continue;
    const std::string inner = "/" + path.value_or(entry->path);
    HandedInFile file{zip.path + inner, zip.own_path + inner, entry->kind, zip.upload};
    allowance.load(file, [&](std::size_t most) { return reader.read(most, file.path); });
    if (!path)
      refuse(file, "this path leads out of its zip, so the file was not read",
             "zip the answers from their own folder");
    add_with_contents(loaded, std::move(file), allowance, depth + 1);
  }
}

void add_with_contents(HandedInFiles& loaded, HandedInFile file, Allowance& allowance,
                       std::size_t depth) {
  if (is_plain_zip(file.bytes) && depth >= limits::zips_within_zips) {
    refuse(file, "this zip is past the limit of 4 zips within one another",
           "hand in the files themselves");
  } else if (is_plain_zip(file.bytes)) {
    try {
      unpack(loaded, file, allowance, depth);
      return;
    } catch (const InputError& error) {
      file.refusal = error.diagnostic();
    }
  }
  loaded.push_back(std::move(file));
}

}  // namespace

bool Allowance::is_spent() const { return files_ > limits::submission_files; }

void Allowance::load(HandedInFile& file, const std::function<std::string(std::size_t)>& read) {
  if (++files_ > limits::submission_files || bytes_ > limits::submission_bytes) {
    refuse(file, "the submission is past the limit of 1,000 files or 32 MiB in all",
           "hand in only the answers");
    return;
  }
  if (file.kind == EntryKind::link) {
    refuse(file, "this is a link or a device, and those are not followed",
           "hand in the file itself");
    return;
  }
  try {
    file.bytes = read(limits::student_file_bytes + 1);
  } catch (const InputError& error) {
    file.refusal = error.diagnostic();
  }
  if (binary_kind(file.bytes) && !is_plain_zip(file.bytes)) {
    // It will be refused for what it is, so a scan or a photo need not crowd out the answers.
    file.bytes = file.bytes.substr(0, sniffed_bytes);
  } else if (file.bytes.size() > limits::student_file_bytes) {
    refuse(file, "the file is past the size limit of 4 MiB", "hand in only the answer");
    bytes_ += limits::mebibyte / 4;
  }
  bytes_ += file.bytes.size();
}

bool is_noise(std::string_view path) {
  return std::ranges::any_of(split(path, '/'), is_noise_name);
}

std::optional<std::string> path_within_zip(std::string_view path) {
  Strings parts = split(path, '/');
  if (path.starts_with('/') || std::ranges::count(parts, "..") > 0) {
    return std::nullopt;
  }
  std::erase_if(parts, [](const std::string& part) { return part.empty() || part == "."; });
  return join(parts, "/");
}

HandedInFiles list_folder(const fs::path& folder) {
  HandedInFiles files;
  list_into(files, folder, "", 0);
  std::ranges::sort(files, [](const HandedInFile& a, const HandedInFile& b) {
    return a.path != b.path ? a.path < b.path : a.on_disk < b.on_disk;
  });
  return files;
}

HandedInFiles load_files(HandedInFiles files) {
  HandedInFiles loaded;
  Allowance allowance;
  for (HandedInFile& file : files) {
    if (!file.on_disk.empty()) {
      if (allowance.is_spent()) break;
      allowance.load(file,
                     [&](std::size_t most) { return read_head(file.on_disk, file.path, most); });
    }
    add_with_contents(loaded, std::move(file), allowance, 0);
  }
  return loaded;
}

}  // namespace nerode::grader
