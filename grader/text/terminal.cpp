#include "text/terminal.hpp"

#include <algorithm>
#include <array>

namespace nerode::grader {
namespace {

std::string without_tabs(std::string_view text) { return printable(replaced(text, "\t", "    ")); }

}  // namespace

std::string Palette::paint(Tone tone, std::string_view text) const {
  constexpr std::array<std::string_view, 6> codes{"", "1", "2", "32", "31", "33"};
  if (!has_colour || tone == Tone::plain) return printable(text);
  return fmt::format("\x1B[{}m{}\x1B[0m", codes.at(static_cast<std::size_t>(tone)),
                     printable(text));
}

std::string as_columns(const std::vector<std::vector<Cell>>& rows, const Palette& palette,
                       std::string_view indent) {
  // One very long cell would otherwise push every other row off the screen.
  constexpr std::size_t widest = 48;
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], std::min(widest, display_width(printable(row[i].text))));
  }
  std::string text;
  for (const auto& row : rows) {
    std::string line(indent);
    for (std::size_t i = 0; i < row.size(); ++i) {
      line += palette.paint(row[i].tone, row[i].text);
      line.append(2 + widths[i] - std::min(widths[i], display_width(printable(row[i].text))), ' ');
    }
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string as_columns(const std::vector<Strings>& rows, std::string_view indent) {
  const auto cells = [](const Strings& row) {
    return mapped(row, [](const auto& text) { return Cell{text}; });
  };
  return as_columns(mapped(rows, cells), {}, indent);
}

std::string as_text(const Diagnostic& diagnostic, const Palette& palette, std::string_view indent) {
  constexpr std::array tones{Tone::faint, Tone::caution, Tone::bad};
  const Tone tone = tones.at(static_cast<std::size_t>(diagnostic.severity));
  const std::string place = diagnostic.file.empty() ? "nerode" : diagnostic.location();
  std::string text =
      fmt::format("{}{}: {}: {}\n", indent, palette.paint(Tone::strong, place),
                  palette.paint(tone, name_of(diagnostic.severity)), printable(diagnostic.message));
  if (diagnostic.line > 0) {
    const std::string before = without_tabs(diagnostic.before);
    const std::string number = fmt::format("{:>4}", diagnostic.line);
    text += fmt::format("{}{} | {}{}\n", indent, number, before, without_tabs(diagnostic.after));
    text += fmt::format("{}{} | {}{}\n", indent, std::string(number.size(), ' '),
                        std::string(display_width(before), ' '), palette.paint(tone, "^"));
  }
  if (!diagnostic.help.empty())
    text += fmt::format("{}  help: {}\n", indent, printable(diagnostic.help));
  return text;
}

}  // namespace nerode::grader
