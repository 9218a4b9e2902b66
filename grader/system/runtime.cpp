// A platform's C library can be older than ours, so the bundle brings its own, and its own loader.
#include "system/runtime.hpp"

#ifdef __linux__
#include <link.h>
#include <sys/auxv.h>
#endif

#include <map>

#include "system/disk.hpp"
#include "text/assets.hpp"

namespace nerode::grader {
namespace {

std::string whole_file(const fs::path& path) {
  return read_head(path, path.string(), std::string::npos);
}

#ifdef __linux__

struct LoadedObject {
  std::string path;
  bool is_loader;
};

std::vector<LoadedObject> loaded_libraries() {
  std::vector<LoadedObject> objects;
  dl_iterate_phdr(
      [](dl_phdr_info* info, std::size_t, void* list) {
        // The program itself has no name here, and the kernel's own library has no file.
        if (contains(info->dlpi_name, "/"))
          static_cast<std::vector<LoadedObject>*>(list)->push_back(
              {info->dlpi_name, info->dlpi_addr == getauxval(AT_BASE)});
        return 0;
      },
      &objects);
  return objects;
}

#endif

std::string for_shell(const std::string& text) { return "'" + replaced(text, "'", "'\\''") + "'"; }

/// The assignment and the files that it names, by their plain absolute paths. Each is read by the
/// path that grading took, which a link can lead elsewhere. A path with `..` in it also needs the
/// folders that it passes through, so those get an empty file.
std::map<fs::path, std::string> sources_of(const Assignment& assignment) {
  const auto plain = [](const fs::path& path) { return fs::absolute(path).lexically_normal(); };
  std::map<fs::path, std::string> sources{{plain(assignment.file), whole_file(assignment.file)}};
  for (const NamedFile& file : assignment.named_files) {
    if (!sources.contains(plain(file.path())))
      sources[plain(file.path())] = whole_file(file.path());
    fs::path at = file.folder;
    for (const fs::path& part : fs::path(file.name)) {
      for (const fs::path& folder : {at, at / part})
        if (part == "..") sources.try_emplace(plain(folder / ".nerode-folder"));
      at /= part;
    }
  }
  return sources;
}

/// The deepest folder that holds every file, so that their relative paths to one another stay.
fs::path common_folder(const std::map<fs::path, std::string>& files) {
  fs::path folder = files.begin()->first.parent_path();
  while (std::ranges::any_of(files, [&](const auto& file) {
    return *file.first.lexically_relative(folder).begin() == "..";
  })) {
    folder = folder.parent_path();
  }
  return folder;
}

}  // namespace

#ifdef __linux__

std::vector<PackedFile> program_files() {
  std::vector<PackedFile> files{{"bin/nerode", whole_file("/proc/self/exe"), true}};
  for (const auto& [path, is_loader] : loaded_libraries()) {
    files.push_back({is_loader ? "bin/loader" : "lib/" + fs::path(path).filename().string(),
                     whole_file(path), is_loader});
  }
  if (std::ranges::count(files, "bin/loader", &PackedFile::path) != 1) {
    fail_on_file("",
                 "this nerode was not started in the usual way, so it cannot pack its own loader",
                 "export with an installed or freshly built one");
  }
  return files;
}

#else

std::vector<PackedFile> program_files() {
  fail_on_file(
      "", "an autograder holds this program, and the platforms run only programs for Linux",
      "export on a Linux machine, or in a Linux container; all the other commands work here");
}

#endif

std::vector<PackedFile> source_files(const Assignment& assignment, const Strings& options) {
  std::vector<PackedFile> files;
  if (assignment.absolute_file_at) {
    fail(*assignment.absolute_file_at, "an absolute path would lead nowhere on the platform",
         "give the path from the folder of the file that names it");
  }
  const auto sources = sources_of(assignment);
  const fs::path folder = common_folder(sources);
  const auto packed_as = [&](const fs::path& source) {
    return "assignment/" + source.lexically_relative(folder).string();
  };
  for (const auto& [source, bytes] : sources)
    files.push_back({packed_as(source), bytes});
  // The later place is filled first, so that neither text can be taken for the other's place.
  std::string script = asset("platforms/grade.sh");
  const auto fill = [&](std::string_view place, const std::string& text) {
    script.replace(script.find(place), place.size(), text);
  };
  fill("@OPTIONS@", join(mapped(options, for_shell), " "));
  fill("@ASSIGNMENT@", for_shell(packed_as(fs::absolute(assignment.file).lexically_normal())));
  files.push_back({"grade.sh", script, true});
  return files;
}

}  // namespace nerode::grader
