#include "bytes/roster.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "bytes/sniff.hpp"
#include "text/unicode.hpp"

namespace nerode::grader {
namespace {

std::string top_of(const std::string& path) { return path.substr(0, path.find('/')); }

std::string below_top(const std::string& path) {
  return contains(path, "/") ? path.substr(path.find('/') + 1) : "";
}

bool is_at_top(const HandedInFile& file) {
  return file.kind != EntryKind::folder && !contains(file.path, "/");
}

/// `cs_101_2026_ada.yaml` looks like Canvas too, but Canvas gives no two files one upload number.
bool has_canvas_names(const HandedInFiles& files) {
  std::set<std::pair<std::string, std::uint64_t>> uploads;
  for (const HandedInFile& file : files) {
    const auto name = is_at_top(file) ? read_canvas_name(file.path) : std::nullopt;
    if (name && name->upload && !uploads.emplace(name->id, *name->upload).second) {
      return false;
    }
  }
  return true;
}

PlatformName owner_of(const HandedInFile& file, bool is_canvas) {
  const std::string top = top_of(file.path);
  if (auto name = read_moodle_name(top)) {
    name->file = is_at_top(file) ? name->file : below_top(file.path);
    return *name;
  }
  if (auto name = is_canvas && is_at_top(file) ? read_canvas_name(top) : std::nullopt) {
    return *name;
  }
  if (is_at_top(file)) {
    return {Platform::none, without_extensions(top), "", top};
  }
  return {Platform::none, top, "", below_top(file.path)};
}

/// Whether everything lies in one folder that is the class, and not a class of one student.
bool has_wrapper(const HandedInFiles& files, const Strings& problem_ids, bool is_zip) {
  std::set<std::string> tops;
  std::set<std::string> inside;
  for (const HandedInFile& file : files) {
    if (is_at_top(file)) return false;
    tops.insert(top_of(file.path));
    inside.insert(top_of(below_top(file.path)));
  }
  inside.erase("");
  if (tops.size() != 1 || inside.empty() || read_moodle_name(*tops.begin())) {
    return false;
  }
  const auto is_platforms = [](const std::string& name) {
    return read_moodle_name(name) || read_canvas_name(name);
  };
  const auto names_a_problem = [&](const std::string& name) {
    return !problems_named_by(without_extensions(name), problem_ids).empty();
  };
  // Zipping a folder puts the folder in, so there a wrapper is the likelier reading.
  return std::ranges::all_of(inside, is_platforms) || folded(*tops.begin()) == "submissions" ||
         (is_zip && inside.size() > 1 && std::ranges::none_of(inside, names_a_problem));
}

void remove_wrappers(HandedInFiles& files, const Strings& problem_ids, bool is_zip) {
  while (has_wrapper(files, problem_ids, is_zip)) {
    for (HandedInFile& file : files) {
      file.path = below_top(file.path);
    }
    std::erase_if(files, [](const HandedInFile& file) { return file.path.empty(); });
  }
}

using Owner = std::tuple<std::string, Platform, std::string>;

/// Sets each file's own path and upload number, and says whose each is.
std::vector<Owner> assign_owners(HandedInFiles& files) {
  const bool is_canvas = has_canvas_names(files);
  std::vector<Owner> owners;
  for (HandedInFile& file : files) {
    const PlatformName name = owner_of(file, is_canvas);
    file.own_path = name.file;
    file.upload = name.upload;
    owners.emplace_back(name.student, name.platform, name.id);
  }
  return owners;
}

std::vector<Student> group_by_owner(HandedInFiles files, const std::vector<Owner>& owners) {
  std::map<Owner, HandedInFiles> groups;
  for (std::size_t i = 0; i < files.size(); ++i) {
    HandedInFiles& own = groups[owners[i]];
    if (files[i].kind != EntryKind::folder) own.push_back(std::move(files[i]));
  }
  std::map<std::string, std::size_t> namesakes;
  for (const auto& group : groups) {
    ++namesakes[std::get<0>(group.first)];
  }
  std::vector<Student> students;
  std::set<std::string> taken;
  for (auto& [owner, own] : groups) {
    const auto& [name, platform, id] = owner;
    const bool needs_id = !id.empty() && (namesakes[name] > 1 || name.empty());
    std::string unique = needs_id ? fmt::format("{}_{}", name, id) : name;
    while ((needs_id && namesakes.contains(unique)) || !taken.insert(unique).second) {
      unique += '_';
    }
    std::ranges::stable_sort(own, {}, &HandedInFile::path);
    students.push_back({unique, platform, id, std::move(own)});
  }
  std::ranges::sort(students, {}, &Student::name);
  return students;
}

/// Whether a zip's entry is to be read. Both passes over the zip ask, so they stay in step.
std::optional<std::string> path_to_read(const ZipEntry& entry) {
  const auto path = path_within_zip(entry.path);
  return path && !path->empty() && !is_noise(*path) ? path : std::nullopt;
}

/// Two passes: the names settle whose each file is, so that each student's files can then be read
/// against that student's own allowance.
Roster read_zipped_class(const fs::path& path, const Strings& problem_ids) {
  Roster roster;
  HandedInFiles files;
  ZipReader names = ZipReader::of_file(path);
  while (const auto entry = names.next()) {
    if (const auto inner = path_to_read(*entry)) {
      files.push_back({.path = *inner, .kind = entry->kind});
    } else if (!path_within_zip(entry->path)) {
      roster.notices.push_back(
          diagnose_file(Severity::warning, entry->path,
                        "this path leads out of the zip, so the file was not read"));
    }
  }
  remove_wrappers(files, problem_ids, true);
  const std::vector<Owner> owners = assign_owners(files);
  std::map<Owner, Allowance> allowances;
  ZipReader contents = ZipReader::of_file(path);
  for (std::size_t i = 0; i < files.size(); ++i) {
    if (files[i].kind == EntryKind::folder) continue;
    auto entry = contents.next();
    while (entry && (entry->kind == EntryKind::folder || !path_to_read(*entry))) {
      entry = contents.next();
    }
    allowances[owners[i]].load(
        files[i], [&](std::size_t most) { return contents.read(most, files[i].path); });
  }
  roster.students = group_by_owner(std::move(files), owners);
  return roster;
}

}  // namespace

Roster read_roster(const fs::path& path, const Strings& problem_ids) {
  std::error_code ignored;
  if (!fs::is_directory(path, ignored)) {
    if (!is_plain_zip(read_head(path, path.string(), 256))) {
      fail_on_file(path.string(), "a class must be a folder or a zip, with one entry a student",
                   "for one student's file, use `nerode check`");
    }
    return read_zipped_class(path, problem_ids);
  }
  HandedInFiles files = list_folder(path);
  remove_wrappers(files, problem_ids, false);
  const std::vector<Owner> owners = assign_owners(files);
  return {group_by_owner(std::move(files), owners), {}};
}

Student read_student(const fs::path& path) {
  const fs::path whole = fs::absolute(path).lexically_normal();
  const std::string name =
      normalized((whole.has_filename() ? whole : whole.parent_path()).filename().string());
  std::error_code ignored;
  HandedInFiles files;
  if (fs::is_directory(path, ignored)) {
    files = list_folder(path);
    for (HandedInFile& file : files) {
      file.path = name + "/" + file.path;
    }
    files.push_back({.path = name, .kind = EntryKind::folder});
  } else if (fs::exists(path, ignored)) {
    files.push_back({.path = name, .on_disk = path});
  } else {
    fail_on_file(path.string(), "there is no such file or folder", "check the submission's path");
  }
  const std::vector<Owner> owners = assign_owners(files);
  return group_by_owner(std::move(files), owners).at(0);
}

}  // namespace nerode::grader
