#include "course/submission.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "course/file_names.hpp"
#include "course/sheet_answers.hpp"
#include "formats/formats.hpp"
#include "text/decode.hpp"
#include "text/limits.hpp"

namespace nerode::grader {
namespace {

/// A file, read as far as it can be without knowing which problem it answers.
struct ReadFile {
  std::string own_path;
  std::optional<Upload> upload;
  Answer whole;
  std::optional<std::vector<Section>> sections;
  /// The problems that its name, or else a folder above it, could mean.
  std::vector<std::size_t> named;
  /// Its text, if it was read as YAML.
  SourcePointer yaml;
};

std::string last_part(const std::string& path) { return path.substr(path.rfind('/') + 1); }

std::vector<std::size_t> problems_in_path(const HandedInFile& file, const Strings& ids) {
  Strings parts = split(file.own_path, '/');
  for (std::ranges::reverse(parts); const std::string& part : parts) {
    const std::string stem = without_extensions(part);
    std::vector<std::size_t> named = problems_named_by(stem, ids);
    if (named.size() > 1 && file.upload)
      named = problems_named_by(file.upload->first_name(stem), ids);
    if (!named.empty()) return named;
  }
  return {};
}

std::size_t node_count(const Node& node) {
  std::size_t count = 1 + (node.text.size() / 64);
  for (const Node& item : node.items)
    count += node_count(item);
  return count;
}

/// What is kept of the file, in nodes and transitions.
std::size_t weight_of(const ReadFile& file) {
  std::size_t weight = 0;
  for (std::size_t i = 0; file.sections && i < file.sections->size(); ++i)
    weight += node_count((*file.sections)[i].value);
  if (const auto* node = std::get_if<Node>(&file.whole.content)) weight += node_count(*node);
  if (const auto* draft = std::get_if<AutomatonDraft>(&file.whole.content))
    weight += draft->states.size() + draft->transitions.size() +
              (draft->grammar ? draft->grammar->productions.size() : 0);
  return weight;
}

void read_text(const HandedInFile& file, const std::vector<Question>& questions, ReadFile& read) {
  const SourcePointer source =
      unwrapped(decode(file.path, file.bytes, read.whole.notes), read.whole.notes);
  if (auto content = read_unless_yaml(source, read.whole.notes)) {
    read.whole.content = std::move(*content);
    return;
  }
  YamlFile yaml = read_yaml_file(source, questions,
                                 read.named.size() == 1 ? &questions[read.named[0]] : nullptr);
  read.yaml = source;
  read.whole.content = std::move(yaml.root);
  read.whole.notes.add(yaml.notes);
  read.whole.error = std::move(yaml.error);
  read.sections = std::move(yaml.sections);
  if (read.sections) read.named.clear();
}

class AnswerSorter {
 public:
  explicit AnswerSorter(const std::vector<Question>& questions)
      : questions_(questions), ids_(mapped(questions, &Question::id)) {
    result_.answers.resize(ids_.size());
    result_.leads.resize(ids_.size());
  }

  Submission sort(const HandedInFiles& handed_in) {
    std::vector<ReadFile> files;
    for (const HandedInFile& file : handed_in)
      if (!is_spare_copy(file.own_path)) files.push_back(read_file(file));
    drop_replaced_uploads(files);
    std::vector<ReadFile*> unmatched;
    for (ReadFile& file : files) {
      if (file.sections) {
        take_sheet(file);
      } else if (file.named.size() == 1) {
        if (file.whole.is_unopened) result_.unmatched.push_back(code(file.whole.file));
        take_file(file.named[0], file);
      } else {
        unmatched.push_back(&file);
      }
    }
    deal_with(unmatched, unmatched.size() == files.size());
    for (const auto& [problem, file] : replaced_)
      if (result_.answers[problem].empty()) result_.unmatched.push_back(code(file));
    report_spare_copies(handed_in);
    return std::move(result_);
  }

 private:
  ReadFile read_file(const HandedInFile& file) {
    ReadFile read{file.own_path, file.upload, {.file = file.path, .error = file.refusal}};
    read.named = problems_in_path(file, ids_);
    // A small file can grow a thousand times through its aliases, and all are kept at once.
    if (!file.refusal && weight_ > limits::nodes) {
      read.whole.error = diagnose_file(Severity::error, file.path,
                                       "the submission is past the limit of 1,000,000 nodes in all",
                                       "hand in only the answers");
    }
    read.whole.is_unopened = read.whole.error.has_value();
    try {
      if (!read.whole.error) read_text(file, questions_, read);
    } catch (const NotText& error) {
      read.whole.error = error.diagnostic();
      read.whole.is_unopened = true;
    } catch (const InputError& error) {
      read.whole.error = error.diagnostic();
    }
    weight_ += weight_of(read);
    return read;
  }

  void take(std::size_t problem, Answer answer) {
    if (is_left_blank(answer)) return;
    answering_.insert(answer.file);
    result_.answers[problem].push_back(std::move(answer));
  }

  /// Of the uploads that had one name, only the last counts.
  void drop_replaced_uploads(std::vector<ReadFile>& files) {
    const auto identity = [](const ReadFile& file) {
      Strings parts = split(file.own_path, '/');
      const std::string extension = parts[0].substr(without_extensions(parts[0]).size());
      parts[0] = file.upload->first_name(without_extensions(parts[0])) + extension;
      return std::pair(join(parts, "/"), file.named);
    };
    std::map<std::pair<std::string, std::vector<std::size_t>>,
             std::pair<std::uint64_t, std::string>>
        latest;
    for (const ReadFile& file : files) {
      if (file.upload) {
        auto& newest = latest[identity(file)];
        newest = std::max(newest, {file.upload->number, file.whole.file});
      }
    }
    std::erase_if(files, [&](const ReadFile& file) {
      if (!file.upload || latest[identity(file)].first == file.upload->number) return false;
      result_.notices.add(
          diagnose_file(Severity::note, file.whole.file,
                        fmt::format("{} was replaced by the later upload {}", code(file.own_path),
                                    code(last_part(latest[identity(file)].second)))));
      // `hw1-2.yaml` may as well be the second half of the work, and the later file may be empty.
      if (file.named.size() == 1 && !is_left_blank(file.whole))
        replaced_.emplace(file.named[0], file.whole.file);
      else if (file.sections || !is_left_blank(file.whole))
        result_.unmatched.push_back(code(file.whole.file));
      return true;
    });
  }

  void take_sheet(ReadFile& file) {
    SheetAnswers sheet =
        answers_of_sheet(file.whole, std::move(*file.sections), questions_, result_);
    swallowed_.merge(sheet.swallowed);
    for (auto& [problem, answer] : sheet.answers)
      take(problem, std::move(answer));
  }

  void take_file(std::size_t problem, ReadFile& file) {
    keep_symbol_hashes(file.whole, file.yaml, {0, std::string::npos}, false, questions_[problem]);
    take(problem, std::move(file.whole));
  }

  /// A spare copy matters only if the file that it copies is gone or blank, and an answer is
  /// missing.
  void report_spare_copies(const HandedInFiles& files) {
    const auto is_missing = [&](std::size_t problem) { return result_.answers[problem].empty(); };
    for (const HandedInFile& file : files) {
      const auto is_original = [&](const HandedInFile& other) {
        return answering_.contains(other.path) &&
               contains(last_part(file.own_path), last_part(other.own_path));
      };
      if (!is_spare_copy(file.own_path) || std::ranges::any_of(files, is_original)) continue;
      std::vector<std::size_t> problems = problems_in_path(file, ids_);
      if (problems.empty()) problems = mapped(IdRange<std::size_t>(ids_.size()));
      if (std::ranges::none_of(problems, is_missing)) continue;
      result_.unmatched.push_back(code(file.path));
      result_.notices.add(diagnose_file(
          Severity::warning, file.path,
          code(last_part(file.own_path)) + " is a backup or a hidden file, so it was not graded",
          "if it is an answer, give it an ordinary name"));
    }
  }

  Diagnostic why_unmatched(const ReadFile& file, Severity severity) const {
    const Strings candidates =
        mapped(file.named, [&](std::size_t problem) { return ids_[problem]; });
    const std::string name = code(last_part(file.own_path));
    const std::string cause = candidates.empty()
                                  ? name + " matches no problem"
                                  : name + " could answer " + listed_as_code(candidates, "or");
    return diagnose_file(
        severity, file.whole.file,
        cause + (file.whole.error ? " (" + file.whole.error->message + ")" : ""),
        file.whole.is_unopened
            ? "a person must read it; to be graded, an answer must be plain text"
            : "name it after its problem, or put every answer in one file under `answers:`");
  }

  void deal_with(std::vector<ReadFile*> unmatched, bool nothing_matched) {
    for (const auto& [problem, error] : swallowed_)
      if (result_.answers[problem].empty()) take(problem, {.file = error.file, .error = error});
    if (nothing_matched && ids_.size() == 1) {
      for (ReadFile* file : unmatched)
        take_file(0, *file);
      return;
    }
    std::erase_if(unmatched, [](const ReadFile* file) { return is_left_blank(file->whole); });
    for (const ReadFile* file : unmatched) {
      const Diagnostic warning = why_unmatched(*file, Severity::warning);
      result_.notices.add(warning);
      (file->whole.is_unopened ? result_.unopened : result_.unmatched)
          .push_back(code(file->whole.file));
      const auto meant = nearest(without_extensions(last_part(file->own_path)), ids_);
      for (std::size_t problem = 0; problem < ids_.size(); ++problem)
        if (meant == ids_[problem] || std::ranges::count(file->named, problem) > 0)
          result_.leads[problem].add(warning);
    }
    // All that was handed in is a file that cannot be read. It may have held any of the answers.
    if (nothing_matched && unmatched.size() == 1 &&
        (unmatched[0]->whole.error || !contains(unmatched[0]->whole.file, "/"))) {
      const ReadFile& only = *unmatched[0];
      const Diagnostic error = only.whole.error.value_or(why_unmatched(only, Severity::error));
      for (std::size_t problem = 0; problem < ids_.size(); ++problem)
        take(problem, {.file = only.whole.file, .error = error, .is_unopened = true});
    }
  }

  const std::vector<Question>& questions_;
  Strings ids_;
  Submission result_;
  std::size_t weight_ = 0;
  /// By problem.
  std::multimap<std::size_t, std::string> replaced_;
  /// The files that hold an answer.
  std::set<std::string> answering_;
  std::map<std::size_t, Diagnostic> swallowed_;
};

}  // namespace

Submission read_submission(const Student& student, const std::vector<Question>& questions) {
  return AnswerSorter(questions).sort(load_files(student));
}

}  // namespace nerode::grader
