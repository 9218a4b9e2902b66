#include "text/diagnostic.hpp"

#include <algorithm>
#include <array>

namespace nerode::grader {
namespace {

constexpr std::size_t excerpt_reach = 70;
constexpr std::size_t most_notes = 20;

std::string last_characters(std::string_view text, std::size_t count) {
  const std::size_t total = character_count(text);
  for (std::size_t dropped = 0; dropped + count < total; ++dropped)
    text.remove_prefix(first_character(text).size());
  return (total > count ? "…" : "") + std::string(text);
}

}  // namespace

std::string_view name_of(Severity severity) {
  return std::array{"note", "warning", "error"}.at(static_cast<std::size_t>(severity));
}

std::string Diagnostic::location() const {
  return line == 0 ? file : fmt::format("{}:{}:{}", file, line, column);
}

std::size_t error_count(const Diagnostics& diagnostics) {
  return static_cast<std::size_t>(
      std::ranges::count(diagnostics, Severity::error, &Diagnostic::severity));
}

Diagnostic diagnose_file(Severity severity, std::string file, std::string message,
                         std::string help) {
  return {severity, std::move(message), std::move(help), std::move(file)};
}

Diagnostic diagnose(Severity severity, const Place& place, std::string message, std::string help) {
  Diagnostic diagnostic{severity, std::move(message), std::move(help)};
  if (!place.source) return diagnostic;
  const std::string_view text = place.source->text();
  const std::size_t offset = std::min(place.offset, text.size());
  diagnostic.file = place.source->name();
  diagnostic.line = place.source->line_of(offset);
  const std::size_t start = place.source->start_of_line(diagnostic.line);
  const std::string_view before = text.substr(start, offset - start);
  const std::string_view after = text.substr(offset, 8 * excerpt_reach);
  diagnostic.column = character_count(before) + 1;
  diagnostic.before = last_characters(before, excerpt_reach);
  diagnostic.after = shortened(after.substr(0, after.find('\n')), excerpt_reach);
  return diagnostic;
}

void fail(const Place& place, std::string message, std::string help) {
  throw InputError(diagnose(Severity::error, place, std::move(message), std::move(help)));
}

void fail_on_file(std::string file, std::string message, std::string help) {
  throw InputError(
      diagnose_file(Severity::error, std::move(file), std::move(message), std::move(help)));
}

bool Notes::is_full() const { return all_.size() >= most_notes; }

bool Notes::wants(const std::string& message) const {
  return !is_full() && std::ranges::find(all_, message, &Diagnostic::message) == all_.end();
}

void Notes::note(const Place& place, std::string message, std::string help) {
  if (wants(message))
    all_.push_back(diagnose(Severity::note, place, std::move(message), std::move(help)));
}

void Notes::warn(const Place& place, std::string message, std::string help) {
  if (wants(message))
    all_.push_back(diagnose(Severity::warning, place, std::move(message), std::move(help)));
}

void Notes::error(const Place& place, std::string message, std::string help) {
  add(diagnose(Severity::error, place, std::move(message), std::move(help)));
}

void Notes::add(Diagnostic diagnostic) {
  if (diagnostic.severity == Severity::error || wants(diagnostic.message))
    all_.push_back(std::move(diagnostic));
}

void Notes::add(const Notes& others) {
  for (const Diagnostic& diagnostic : others.all_)
    add(diagnostic);
}

}  // namespace nerode::grader
