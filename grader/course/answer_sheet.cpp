#include "course/answer_sheet.hpp"

#include <nerode/properties/yaml.hpp>

#include "course/variants.hpp"

namespace nerode::grader {
namespace {

std::string as_comment(std::string_view text, std::string_view indent) {
  constexpr std::size_t width = 90;
  std::string comment;
  for (const std::string& paragraph : split(text, '\n')) {
    std::string line;
    for (const std::string& word : split(printable(replaced(paragraph, "\t", " ")), ' ')) {
      if (!line.empty() && character_count(line + word) > width)
        comment += fmt::format("{}#{}\n", indent, std::exchange(line, ""));
      line += " " + word;
    }
    if (!trimmed(line).empty()) comment += fmt::format("{}#{}\n", indent, line);
  }
  return comment;
}

Strings skeleton_of(const SetProblem& problem) {
  SheetNotes notes = problem.problem->sheet_notes();
  std::size_t column = 0;
  for (const Key& key : problem.answer_keys)
    if (!notes.beside.try_emplace(key.name, key.comment).first->second.empty())
      column = std::max(column, key.name.size() + 4);
  Strings lines =
      mapped(notes.above, [](const std::string& line) { return "# " + replaced(line, "\n", " "); });
  for (const Key& key : problem.answer_keys)
    if (const std::string& comment = notes.beside[key.name]; !comment.empty())
      lines.push_back(fmt::format("{:{}}# {}", key.name + ":", column, comment));
    else if (key.use == Key::Use::needed)
      lines.push_back(key.name + ":");
  if (!notes.below.empty()) lines.push_back("  # " + notes.below);
  return lines;
}

}  // namespace

std::string answer_sheet(const Assignment& assignment, const std::string& student) {
  std::string text =
      as_comment(assignment.title, "") +
      (student.empty() ? "" : fmt::format("{}{}\n", sheet_is_for, printable(student))) +
      "# Write each answer under its id. What you leave blank counts as not handed in.\nanswers:\n";
  for (const SetProblem& problem : assignment.problems) {
    text += "\n" + as_comment(problem.prompt, "  ");
    text += as_comment(
        fmt::format("({} point{}; the alphabet is {{{}}})", format_mark(problem.points),
                    problem.points == 1 ? "" : "s", join(problem.alphabet.names(), ", ")),
        "  ");
    const bool is_plain = is_letter(problem.id[0]) &&
                          properties::yaml_scalar(replaced(problem.id, "-", "_")).front() != '"';
    text += fmt::format("  {}:\n", is_plain ? problem.id : properties::yaml_scalar(problem.id));
    for (const std::string& line : skeleton_of(problem))
      text += "    " + printable(line) + "\n";
  }
  return text;
}

}  // namespace nerode::grader
