#include "answer/submission.hpp"

#include <algorithm>
#include <map>

#include "answer/formats.hpp"
#include "answer/sheet.hpp"
#include "text/decode.hpp"

namespace nerode::grader {
namespace {

/// A file, read as far as it can be without knowing which problem it answers.
struct ReadFile {
  std::string own_path;
  std::optional<std::uint64_t> upload;
  Answer whole;
  std::optional<std::vector<Section>> sections;
  /// The problems that its name, or else a folder above it, could mean.
  std::vector<std::size_t> named;
};

std::string last_part(const std::string& path) { return path.substr(path.rfind('/') + 1); }

std::vector<std::size_t> problems_in_path(const HandedInFile& file, const Strings& ids) {
  Strings parts = split(file.own_path, '/');
  for (std::ranges::reverse(parts); const std::string& part : parts) {
    const std::string stem = without_extensions(part);
    std::vector<std::size_t> named = problems_named_by(stem, ids);
    if (named.size() > 1 && file.upload)
      named = problems_named_by(without_resubmission_number(stem), ids);
    if (!named.empty()) return named;
  }
  return {};
}

ReadFile read_file(const HandedInFile& file, const Strings& folded_ids) {
  ReadFile read{file.own_path, file.upload, {.file = file.path, .error = file.refusal}};
  if (file.refusal) return read;
  try {
    const SourcePointer source = decode(file.path, file.bytes, read.whole.notes);
    if (auto content = read_unless_yaml(source, read.whole.notes)) {
      read.whole.content = std::move(*content);
      return read;
    }
    YamlFile yaml = read_yaml_file(source, folded_ids);
    read.whole.content = std::move(yaml.root);
    read.whole.notes.add(yaml.notes);
    read.whole.error = std::move(yaml.error);
    read.sections = std::move(yaml.sections);
  } catch (const InputError& error) {
    read.whole.error = error.diagnostic();
  }
  return read;
}

bool is_left_blank(const Answer& answer) {
  const Node* node = std::get_if<Node>(&answer.content);
  return !answer.error && node != nullptr && is_blank(*node);
}

class AnswerSorter {
 public:
  explicit AnswerSorter(const Strings& ids) : ids_(ids) {
    std::ranges::transform(ids, std::back_inserter(folded_ids_), folded);
    result_.answers.resize(ids.size());
    result_.leads.resize(ids.size());
  }

  Submission sort(const HandedInFiles& handed_in) {
    std::vector<ReadFile> files;
    for (const HandedInFile& file : handed_in) {
      ReadFile& read = files.emplace_back(read_file(file, folded_ids_));
      if (!read.sections) read.named = problems_in_path(file, ids_);
    }
    drop_replaced_uploads(files);
    std::vector<const ReadFile*> unmatched;
    for (ReadFile& file : files) {
      if (file.sections) {
        take_sheet(file);
      } else if (file.named.size() == 1) {
        take(file.named[0], std::move(file.whole));
      } else {
        unmatched.push_back(&file);
      }
    }
    deal_with(unmatched, unmatched.size() == files.size());
    return std::move(result_);
  }

 private:
  void take(std::size_t problem, Answer answer) {
    if (!is_left_blank(answer)) result_.answers[problem].push_back(std::move(answer));
  }

  /// Canvas keeps the name of a file that is handed in again, and adds a number to it.
  void drop_replaced_uploads(std::vector<ReadFile>& files) {
    const auto identity = [](const ReadFile& file) {
      Strings parts = split(file.own_path, '/');
      const std::string extension = parts[0].substr(without_extensions(parts[0]).size());
      parts[0] = without_resubmission_number(without_extensions(parts[0])) + extension;
      return std::pair(join(parts, "/"), file.named);
    };
    std::map<std::pair<std::string, std::vector<std::size_t>>,
             std::pair<std::uint64_t, std::string>>
        latest;
    for (const ReadFile& file : files) {
      if (file.upload) {
        auto& newest = latest[identity(file)];
        newest = std::max(newest, {*file.upload, file.whole.file});
      }
    }
    std::erase_if(files, [&](const ReadFile& file) {
      if (!file.upload || latest[identity(file)].first == *file.upload) return false;
      result_.notices.add(
          diagnose_file(Severity::note, file.whole.file,
                        fmt::format("{} was replaced by the later upload {}", code(file.own_path),
                                    code(last_part(latest[identity(file)].second)))));
      return true;
    });
  }

  void take_sheet(ReadFile& file) {
    std::map<std::size_t, Answer> answers;
    std::map<std::size_t, std::size_t> lines;
    for (Section& section : *file.sections) {
      const auto id = std::ranges::find(folded_ids_, folded(section.key.text));
      if (id == folded_ids_.end()) {
        report_stray_key(section, answers.empty() ? nullptr : &answers.at(last_problem_));
        continue;
      }
      look_for_swallowed_answers(section);
      last_problem_ = static_cast<std::size_t>(id - folded_ids_.begin());
      Answer answer{file.whole.file, std::move(section.value), file.whole.notes, section.error};
      answer.notes.add(section.notes);
      const auto earlier = answers.find(last_problem_);
      if (earlier != answers.end() && is_left_blank(answer)) continue;
      if (earlier != answers.end() && !is_left_blank(earlier->second)) {
        answer.error = diagnose(
            Severity::error, section.key.place,
            fmt::format("{} is answered twice, on line {} and on line {}",
                        code(ids_[last_problem_]), lines[last_problem_], section.key.place.line()),
            "remove one of the two");
      }
      lines[last_problem_] = section.key.place.line();
      answers.insert_or_assign(last_problem_, std::move(answer));
    }
    for (auto& [problem, answer] : answers) {
      take(problem, std::move(answer));
    }
  }

  void report_stray_key(const Section& section, Answer* before) {
    if (result_.notices.is_full()) return;
    const auto meant = nearest(section.key.text, ids_);
    const Diagnostic warning = diagnose(
        Severity::warning, section.key.place,
        fmt::format("{} is not one of the problems, so it was not graded", code(section.key.text)),
        meant ? "did you mean " + code(*meant) + "?" : "check its spelling and its indentation");
    result_.notices.add(warning);
    if (meant) {
      result_.leads[static_cast<std::size_t>(std::ranges::find(ids_, *meant) - ids_.begin())].add(
          warning);
    } else if (before != nullptr && holds_a_part_of(*before, section)) {
      before->error = diagnose(
          Severity::error, section.key.place,
          code(section.key.text) + " stands outside the answer above it, and seems to belong to it",
          "indent it like the rest of that answer");
    }
    look_for_swallowed_answers(section);
  }

  /// A row that lost its indentation is a stray key, and its answer must not be graded without it.
  static bool holds_a_part_of(const Answer& answer, const Section& stray) {
    const Node* node = std::get_if<Node>(&answer.content);
    return !answer.error && node != nullptr && has_automaton_keys(*node) &&
           !has_automaton_keys(stray.value) && !stray.value.is_scalar() &&
           mentions(*node, stray.key.text);
  }

  static bool mentions(const Node& node, const std::string& name) {
    return node.text == name ||
           std::ranges::any_of(node.items, [&](const Node& item) { return mentions(item, name); });
  }

  /// An answer that is indented too far becomes a part of the one above it.
  void look_for_swallowed_answers(const Section& section) {
    for (const Entry& entry : section.value.entries()) {
      const auto id = std::ranges::find(folded_ids_, folded(entry.key.text));
      if (id != folded_ids_.end()) {
        result_.leads[static_cast<std::size_t>(id - folded_ids_.begin())].warn(
            entry.key.place,
            fmt::format("{} stands inside {}", code(entry.key.text), code(section.key.text)),
            "line it up with the other answers, under `answers:`");
      }
    }
    if (!section.error) return;
    const std::string_view text =
        std::string_view(section.key.place.source->text())
            .substr(section.span.begin, section.span.end - section.span.begin);
    for (std::size_t problem = 0; problem < ids_.size(); ++problem) {
      if (contains(text, ids_[problem] + ":") || contains(text, ids_[problem] + "\":"))
        swallowed_.emplace(problem, *section.error);
    }
  }

  Diagnostic why_unmatched(const ReadFile& file, Severity severity) const {
    Strings candidates;
    for (const std::size_t problem : file.named)
      candidates.push_back(ids_[problem]);
    const std::string name = code(last_part(file.own_path));
    const std::string cause = candidates.empty()
                                  ? name + " matches no problem"
                                  : name + " could answer " + listed_as_code(candidates, "or");
    return diagnose_file(
        severity, file.whole.file,
        cause + (file.whole.error ? " (" + file.whole.error->message + ")" : ""),
        "name it after its problem, or put every answer in one file under `answers:`");
  }

  void deal_with(std::vector<const ReadFile*> unmatched, bool nothing_matched) {
    std::erase_if(unmatched, [](const ReadFile* file) { return is_left_blank(file->whole); });
    for (const auto& [problem, error] : swallowed_) {
      if (result_.answers[problem].empty()) take(problem, {.file = error.file, .error = error});
    }
    if (nothing_matched && ids_.size() == 1) {
      for (const ReadFile* file : unmatched)
        take(0, file->whole);
      return;
    }
    for (const ReadFile* file : unmatched) {
      const Diagnostic warning = why_unmatched(*file, Severity::warning);
      result_.notices.add(warning);
      const auto meant = nearest(without_extensions(last_part(file->own_path)), ids_);
      for (std::size_t problem = 0; problem < ids_.size(); ++problem) {
        if (meant == ids_[problem] || std::ranges::count(file->named, problem) > 0)
          result_.leads[problem].add(warning);
      }
    }
    // All that was handed in is a file that cannot be read. It may have held any of the answers.
    if (nothing_matched && unmatched.size() == 1 &&
        (unmatched[0]->whole.error || !contains(unmatched[0]->whole.file, "/"))) {
      const ReadFile& only = *unmatched[0];
      const Diagnostic error = only.whole.error.value_or(why_unmatched(only, Severity::error));
      for (std::size_t problem = 0; problem < ids_.size(); ++problem)
        take(problem, {.file = only.whole.file, .error = error});
    }
  }

  const Strings& ids_;
  Strings folded_ids_;
  Submission result_;
  std::size_t last_problem_ = 0;
  std::map<std::size_t, Diagnostic> swallowed_;
};

}  // namespace

Submission read_submission(const Student& student, const Strings& problem_ids) {
  return AnswerSorter(problem_ids).sort(load_files(student.files));
}

}  // namespace nerode::grader
