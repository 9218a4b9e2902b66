#include "platforms/roster.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "course/file_names.hpp"
#include "platforms/list.hpp"

namespace nerode::grader {
namespace {

std::string top_of(const std::string& path) { return path.substr(0, path.find('/')); }

std::string below_top(const std::string& path) {
  return contains(path, "/") ? path.substr(path.find('/') + 1) : "";
}

bool is_at_top(const HandedInFile& file) {
  return file.kind != EntryKind::folder && !contains(file.path, "/");
}

std::optional<PlatformName> name_on(const Platform& platform, const std::string& top,
                                    bool is_folder) {
  const Download& download = platform.download;
  if (download.read_name == nullptr || (is_folder && !download.has_folders)) return std::nullopt;
  return download.read_name(top);
}

bool is_from_a_platform(const std::string& top, bool is_folder) {
  return std::ranges::any_of(platforms(), [&](const Platform& platform) {
    return name_on(platform, top, is_folder).has_value();
  });
}

/// `cs_101_2026_ada.yaml` looks like a platform's name too, but a platform gives no two files one
/// upload number.
bool could_have_named(const Platform& platform, const HandedInFiles& files) {
  std::set<std::pair<std::string, std::uint64_t>> uploads;
  return std::ranges::all_of(files, [&](const HandedInFile& file) {
    const auto name = name_on(platform, top_of(file.path), !is_at_top(file));
    return !name || !name->upload || uploads.emplace(name->id, name->upload->number).second;
  });
}

/// The student's name, the platform's, and the student's id there.
using Owner = std::tuple<std::string, std::string, std::string>;

/// Also sets the file's own path and upload.
Owner assign_owner(HandedInFile& file, const std::vector<const Platform*>& candidates) {
  const std::string top = top_of(file.path);
  file.own_path = is_at_top(file) ? top : below_top(file.path);
  for (const Platform* platform : candidates) {
    if (const auto name = name_on(*platform, top, !is_at_top(file))) {
      if (is_at_top(file)) file.own_path = name->file;
      file.upload = name->upload;
      return {name->student, platform->name, name->id};
    }
  }
  return {is_at_top(file) ? without_extensions(top) : top, "", ""};
}

/// Whether everything lies in one folder that is the class, and not a class of one student.
bool has_wrapper(const HandedInFiles& files, const Strings& problem_ids, bool is_zip) {
  std::set<std::string> tops;
  std::set<std::string> inside;
  for (const HandedInFile& file : files) {
    if (is_spare_copy(top_of(file.path))) continue;
    if (is_at_top(file)) return false;
    tops.insert(top_of(file.path));
    inside.insert(top_of(below_top(file.path)));
  }
  inside.erase("");
  if (tops.size() != 1 || inside.empty() || is_from_a_platform(*tops.begin(), true)) return false;
  const auto is_platforms = [](const std::string& name) { return is_from_a_platform(name, false); };
  const auto names_a_problem = [&](const std::string& name) {
    return !problems_named_by(without_extensions(name), problem_ids).empty();
  };
  // Zipping a folder puts the folder in, so there a wrapper is the likelier reading.
  return std::ranges::all_of(inside, is_platforms) || folded(*tops.begin()) == "submissions" ||
         (is_zip && inside.size() > 1 && std::ranges::none_of(inside, names_a_problem));
}

void remove_wrappers(HandedInFiles& files, const Strings& problem_ids, bool is_zip) {
  while (has_wrapper(files, problem_ids, is_zip)) {
    for (HandedInFile& file : files)
      file.path = below_top(file.path);
    std::erase_if(files, [](const HandedInFile& file) { return file.path.empty(); });
  }
}

std::vector<Owner> assign_owners(HandedInFiles& files) {
  std::vector<const Platform*> candidates;
  for (const Platform& platform : platforms())
    if (could_have_named(platform, files)) candidates.push_back(&platform);
  std::vector<Owner> owners;
  for (HandedInFile& file : files)
    owners.push_back(assign_owner(file, candidates));
  return owners;
}

Roster group_by_owner(HandedInFiles files, const std::vector<Owner>& owners, Unzip unzip) {
  std::map<Owner, HandedInFiles> groups;
  for (std::size_t i = 0; i < files.size(); ++i) {
    HandedInFiles& own = groups[owners[i]];
    if (files[i].kind != EntryKind::folder) own.push_back(std::move(files[i]));
  }
  std::map<std::string, std::size_t> namesakes;
  for (const auto& group : groups)
    ++namesakes[std::get<0>(group.first)];
  Roster roster;
  std::vector<Student>& students = roster.students;
  std::set<std::string> taken;
  for (auto& [owner, own] : groups) {
    const auto& [name, platform, id] = owner;
    // Such an entry at the top of a class is most likely the instructor's own.
    if (groups.size() > 1 && platform.empty() &&
        (name.starts_with('.') ||
         (own.size() == 1 && own[0].path.starts_with('#') && own[0].path.ends_with('#')))) {
      roster.notices.push_back(diagnose_file(Severity::note,
                                             own.empty() ? name : top_of(own[0].path),
                                             "this is hidden, so it was not taken for a student",
                                             "if it is one, give it an ordinary name"));
      continue;
    }
    const bool needs_id = !id.empty() && (namesakes[name] > 1 || name.empty());
    std::string unique = needs_id ? fmt::format("{}_{}", name, id) : name;
    while ((needs_id && namesakes.contains(unique)) || !taken.insert(unique).second)
      unique += '_';
    std::ranges::stable_sort(own, {}, &HandedInFile::path);
    students.push_back({unique, platform, id, std::move(own), unzip});
  }
  std::ranges::sort(students, {}, &Student::name);
  return roster;
}

/// Whether a zip's entry is to be read. Both passes over the zip ask, so they stay in step.
std::optional<std::string> path_to_read(const ZipEntry& entry) {
  const auto path = path_within_zip(entry.path);
  return path && !path->empty() && !is_noise(*path) ? path : std::nullopt;
}

Student only_student(HandedInFiles files, Unzip unzip) {
  const std::vector<Owner> owners = assign_owners(files);
  return group_by_owner(std::move(files), owners, unzip).students.at(0);
}

}  // namespace

/// Two passes: the names settle whose each file is, so that each student's files can then be read
/// against that student's own allowance.
Roster roster_of_zip(const std::function<ZipReader()>& open, const Strings& problem_ids,
                     Unzip unzip) {
  Roster roster;
  HandedInFiles files;
  const ZipReader names = open();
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
  const ZipReader contents = open();
  for (std::size_t i = 0; i < files.size(); ++i) {
    if (files[i].kind == EntryKind::folder) continue;
    auto entry = contents.next();
    while (entry && (entry->kind == EntryKind::folder || !path_to_read(*entry)))
      entry = contents.next();
    allowances[owners[i]].load(
        files[i], [&](std::size_t most) { return contents.read(most, files[i].path); });
  }
  Roster sorted = group_by_owner(std::move(files), owners, unzip);
  append(sorted.notices, roster.notices);
  return sorted;
}

Roster roster_of_folder(HandedInFiles files, const Strings& problem_ids, Unzip unzip) {
  remove_wrappers(files, problem_ids, false);
  const std::vector<Owner> owners = assign_owners(files);
  return group_by_owner(std::move(files), owners, unzip);
}

Student student_of_file(HandedInFile file, Unzip unzip) {
  return only_student({std::move(file)}, unzip);
}

Student student_of_folder(const std::string& name, HandedInFiles files, Unzip unzip) {
  for (HandedInFile& file : files)
    file.path = name + "/" + file.path;
  files.push_back({.path = name, .kind = EntryKind::folder});
  return only_student(std::move(files), unzip);
}

}  // namespace nerode::grader
