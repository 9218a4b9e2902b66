#include "bytes/file_names.hpp"

#include <algorithm>
#include <array>

namespace nerode::grader {
namespace {

bool is_number(std::string_view text) { return to_number(text).has_value(); }

std::string joined_parts(const Strings& parts, std::size_t begin, std::size_t end) {
  return join({parts.begin() + static_cast<std::ptrdiff_t>(begin),
               parts.begin() + static_cast<std::ptrdiff_t>(end)},
              "_");
}

/// Runs of letters and digits, in lower case.
Strings words_of(std::string_view name) {
  Strings words(1);
  for (const char c : lower_case(name)) {
    if (is_letter(c) || is_digit(c) || !is_ascii(c)) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  std::erase(words, "");
  return words;
}

struct Occurrence {
  std::size_t problem;
  std::size_t begin;
  std::size_t end;
};

/// A problem that is known by its number is often called `q3` or `problem3` in a file's name.
bool spells(std::string_view run, const std::string& id) {
  constexpr std::array<std::string_view, 6> prefixes{"q",       "p",        "ex",
                                                     "problem", "question", "exercise"};
  return run == id || (is_digit(id.front()) && run.ends_with(id) &&
                       std::ranges::count(prefixes, run.substr(0, run.size() - id.size())) > 0);
}

void find_occurrences(const Strings& words, const std::string& id, std::size_t problem,
                      std::vector<Occurrence>& found) {
  for (std::size_t begin = 0; begin < words.size() && !id.empty(); ++begin) {
    std::string run;
    for (std::size_t end = begin; end < words.size() && run.size() < id.size() + 8; ++end) {
      run = folded(run.append(" ").append(words[end]));
      if (spells(run, id)) found.push_back({problem, begin, end + 1});
    }
  }
}

}  // namespace

std::optional<PlatformName> read_canvas_name(std::string_view name) {
  const Strings parts = split(name, '_');
  const std::size_t anon = parts[0] == "LATE" ? 1 : 0;
  if (parts.size() > anon + 3 && parts[anon] == "anon" && is_number(parts[anon + 2])) {
    return PlatformName{Platform::canvas, "anon_" + parts[anon + 1], parts[anon + 1],
                        joined_parts(parts, anon + 3, parts.size()), to_number(parts[anon + 2])};
  }
  for (std::size_t id = 1; id + 1 < parts.size(); ++id) {
    const bool has_upload = id + 2 < parts.size() && is_number(parts[id + 1]);
    // What was typed into the browser has no attachment.
    const bool is_typed =
        id + 2 == parts.size() && (parts.back() == "text.html" || parts.back() == "link.html");
    if (is_number(parts[id]) && (has_upload || is_typed)) {
      const std::size_t name_end = id > 1 && lower_case(parts[id - 1]) == "late" ? id - 1 : id;
      return PlatformName{Platform::canvas, joined_parts(parts, 0, name_end), parts[id],
                          joined_parts(parts, has_upload ? id + 2 : id + 1, parts.size()),
                          to_number(parts[id + 1])};
    }
  }
  return std::nullopt;
}

std::optional<PlatformName> read_moodle_name(std::string_view name) {
  const Strings parts = split(name, '_');
  for (std::size_t id = 1; id + 2 < parts.size(); ++id) {
    if (is_number(parts[id]) && parts[id + 1] == "assignsubmission") {
      return PlatformName{Platform::moodle, joined_parts(parts, 0, id), parts[id],
                          joined_parts(parts, id + 3, parts.size())};
    }
  }
  return std::nullopt;
}

std::string without_extensions(std::string_view name) {
  constexpr std::array<std::string_view, 13> known{"yaml",  "yml", "json", "jff", "jflap",
                                                   "txt",   "xml", "dfa",  "nfa", "re",
                                                   "regex", "zip", "rtf"};
  for (bool is_last = true;; is_last = false) {
    const std::size_t dot = name.rfind('.');
    if (dot == std::string_view::npos || dot == 0 || dot + 1 == name.size()) break;
    const std::string extension = lower_case(name.substr(dot + 1));
    // In `problem1.2` the ending is a part of the name.
    const bool could_be_one = is_last && extension.size() <= 5 && !is_digit(extension.front());
    if (!could_be_one && std::ranges::count(known, extension) == 0) break;
    name = name.substr(0, dot);
  }
  return std::string(name);
}

std::string without_resubmission_number(std::string_view stem) {
  const std::size_t dash = stem.rfind('-');
  return std::string(dash != std::string_view::npos && is_number(stem.substr(dash + 1))
                         ? stem.substr(0, dash)
                         : stem);
}

std::vector<std::size_t> problems_named_by(std::string_view stem, const Strings& ids) {
  const std::string exact = folded(stem);
  const auto same = std::ranges::find(ids, exact, folded);
  if (same != ids.end()) {
    return {static_cast<std::size_t>(same - ids.begin())};
  }
  const Strings words = words_of(stem.substr(0, 512));
  std::vector<Occurrence> found;
  for (std::size_t problem = 0; problem < ids.size(); ++problem) {
    find_occurrences(words, folded(join(words_of(ids[problem]), " ")), problem, found);
  }
  std::vector<std::size_t> problems;
  for (const Occurrence& inner : found) {
    const bool is_part = std::ranges::any_of(found, [&](const Occurrence& outer) {
      return outer.begin <= inner.begin && inner.end <= outer.end &&
             outer.end - outer.begin > inner.end - inner.begin;
    });
    if (!is_part && std::ranges::count(problems, inner.problem) == 0)
      problems.push_back(inner.problem);
  }
  return problems;
}

}  // namespace nerode::grader
