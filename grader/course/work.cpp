#include "course/work.hpp"

#include "text/limits.hpp"

namespace nerode::grader {
namespace {

std::optional<std::string> head_of(const Work& work) {
  try {
    if (work.read) return work.read(limits::shown_file_bytes + 1, work.file);
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): grading has said why.
  }
  return std::nullopt;
}

}  // namespace

std::string_view Work::text() const {
  const std::string_view whole = source ? source->text() : std::string_view();
  const std::string_view own =
      whole.substr(std::min(span.begin, whole.size()), span.end - span.begin);
  std::vector<std::string_view> lines = lines_of(own);
  const auto indent = [](std::string_view line) { return line.find_first_not_of(" \t"); };
  const auto is_after_it = [&](std::string_view line) {
    return trimmed(line).empty() || (span.begin > 0 && trimmed(line).starts_with('#') &&
                                     indent(line) <= indent(lines.front()));
  };
  while (!lines.empty() && is_after_it(lines.back()))
    lines.pop_back();
  if (lines.empty()) return "";
  return own.substr(
      0, static_cast<std::size_t>(lines.back().data() - own.data()) + lines.back().size());
}

std::optional<std::string> Work::bytes() const {
  auto head = head_of(*this);
  return head && head->size() <= limits::shown_file_bytes ? std::move(head) : std::nullopt;
}

Work work_in(const HandedInFile& file) {
  return {file.path, file.kind == EntryKind::file ? file.read : nullptr};
}

std::string fingerprint_of(const std::vector<Work>& work) {
  Strings digests = mapped(work, [](const Work& piece) {
    return piece.source ? digest_of(trimmed(piece.text())) : digest_of(head_of(piece).value_or(""));
  });
  std::ranges::sort(digests);
  return digest_of(join(digests, ""));
}

}  // namespace nerode::grader
