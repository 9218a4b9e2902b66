#include "report/gradebook.hpp"

#include <charconv>
#include <cmath>
#include <set>

namespace nerode::grader {
namespace {

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe stands before it.
std::string as_inert_text(const std::string& text) {
  const std::string shown = printable(text);
  return !trimmed(shown).empty() && is_one_of(trimmed(shown).front(), "=+-@") ? "'" + shown : shown;
}

std::string csv_line(const Strings& cells, char separator = ',') {
  Strings quoted;
  for (const std::string& cell : cells) {
    quoted.push_back(cell.find_first_of(",;\t\"\n") == std::string::npos
                         ? cell
                         : '"' + replaced(cell, "\"", "\"\"") + '"');
  }
  return join(quoted, {&separator, 1}) + "\r\n";
}

std::string total_of(const StudentRow& row) {
  return row.provisional ? "" : format_mark(row.score);
}

std::vector<Strings> read_csv(const SourcePointer& source, char separator) {
  const std::string& text = source->text();
  std::vector<Strings> rows{{""}};
  std::optional<std::size_t> quote;
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::string& cell = rows.back().back();
    if (quote && text.compare(i, 2, "\"\"") == 0) {
      cell += text[i++];
    } else if (text[i] == '"' && (quote || cell.empty())) {
      quote = quote ? std::nullopt : std::optional(i);
    } else if (!quote && text[i] == separator) {
      rows.back().emplace_back();
    } else if (!quote && text[i] == '\n') {
      rows.push_back({""});
    } else {
      cell += text[i];
    }
  }
  if (quote) fail({source, *quote}, "this quote is never closed", "download the worksheet again");
  std::erase_if(rows, [](const Strings& row) { return trimmed(join(row, "")).empty(); });
  return rows;
}

/// The digits at the end of "Participant 123", in any language.
std::string participant_of(std::string_view identifier) {
  identifier = trimmed(identifier);
  return std::string(identifier.substr(identifier.find_last_not_of("0123456789") + 1));
}

std::optional<double> read_decimal(const std::string& cell) {
  const std::string text = replaced(trimmed(cell), ",", ".");
  double value = 0;
  const auto [end, error] =
      std::from_chars(text.data(), text.data() + text.size(), value, std::chars_format::fixed);
  return error == std::errc() && end == text.data() + text.size() && value > 0 && value < 1e9
             ? std::optional(value)
             : std::nullopt;
}

}  // namespace

std::string grades_csv(const ClassSummary& summary) {
  Strings header{"student", "score", "points"};
  std::ranges::transform(summary.assignment.ids(), std::back_inserter(header), as_inert_text);
  std::string text = csv_line(header);
  for (const StudentRow& row : summary.rows) {
    Strings cells{as_inert_text(row.name), total_of(row), format_mark(summary.assignment.points())};
    for (const Mark& mark : row.marks)
      cells.push_back(
          mark.score && (mark.doubt.empty() || *mark.score > 0) ? format_mark(*mark.score) : "");
    text += csv_line(cells);
  }
  return text;
}

std::optional<std::string> canvas_csv(const ClassSummary& summary) {
  std::string rows;
  for (const StudentRow& row : summary.rows) {
    // An anonymous download's ids are not the gradebook's, and could be taken for someone else's.
    if (row.platform == Platform::canvas && row.name != "anon_" + row.platform_id) {
      rows += csv_line({as_inert_text(row.name), row.platform_id, "", total_of(row)});
    }
  }
  if (rows.empty()) return std::nullopt;
  return csv_line({"Student", "ID", "Section", as_inert_text(summary.assignment.title)}) + rows;
}

MoodleWorksheet::MoodleWorksheet(const SourcePointer& source, const std::string& grade_column)
    : name_(source->name()) {
  const std::string_view first_line =
      trimmed(source->text()).substr(0, trimmed(source->text()).find('\n'));
  separator_ = std::ranges::max({',', ';', '\t'}, {},
                                [&](char c) { return std::ranges::count(first_line, c); });
  rows_ = read_csv(source, separator_);
  const Strings known =
      grade_column.empty()
          ? Strings{"Grade", "Bewertung", "Note", "Calificación", "Valutazione", "Cijfer", "Nota"}
          : Strings{grade_column};
  const Strings header = rows_.empty() ? Strings() : rows_[0];
  const auto found = std::ranges::find_if(header, [&](const std::string& cell) {
    return std::ranges::count(known, folded(cell), folded) > 0;
  });
  if (found == header.end() || found == header.begin()) {
    fail({source, 0}, "this worksheet has no column called " + code(known.front()),
         "download Moodle's grading worksheet, and if it is in another language, name the column "
         "with `--moodle-column`");
  }
  grade_ = static_cast<std::size_t>(found - header.begin());
  for (std::size_t i = 1; i < rows_.size(); ++i) {
    if (rows_[i].size() != header.size() || participant_of(rows_[i][0]).empty()) {
      fail_on_file(
          name_,
          fmt::format(
              "row {} does not start with a participant's number, or has not the header's {}",
              i + 1, counted(header.size(), "cell")),
          "use the worksheet as Moodle gave it");
    }
  }
}

std::string MoodleWorksheet::filled_in(const ClassSummary& summary, Notes& notes) const {
  std::map<std::string, const StudentRow*> waiting;
  for (const StudentRow& row : summary.rows) {
    waiting[row.platform == Platform::moodle ? row.platform_id : "name " + row.name] = &row;
  }
  std::string text = "\xEF\xBB\xBF" + csv_line(rows_[0], separator_);
  const double points = summary.assignment.points();
  for (Strings cells : std::span(rows_).subspan(1)) {
    const auto student = waiting.extract(participant_of(cells[0]));
    // Moodle puts the maximum grade in the next column, and expects a grade out of that.
    const auto maximum = grade_ + 1 < cells.size() ? read_decimal(cells[grade_ + 1]) : std::nullopt;
    std::ranges::transform(cells, cells.begin(), [](const std::string& cell) {
      return cell.size() > 1 && is_one_of(cell[0], "=+-@") && !read_decimal(cell.substr(1))
                 ? "'" + cell
                 : cell;
    });
    if (student && maximum && *maximum != points && points > 0) {
      notes.add(
          diagnose_file(Severity::note, name_,
                        fmt::format("the marks were scaled from {} to Moodle's maximum grade of {}",
                                    format_mark(points), format_mark(*maximum))));
    }
    if (student) {
      const StudentRow& row = *student.mapped();
      const double grade =
          maximum && points > 0 ? std::round(100 * row.score * *maximum / points) / 100 : row.score;
      const bool has_decimal_comma = maximum && contains(cells[grade_ + 1], ",");
      cells[grade_] =
          row.provisional ? "" : replaced(format_mark(grade), ".", has_decimal_comma ? "," : ".");
    }
    text += csv_line(cells, separator_);
  }
  Strings left_out;
  for (const auto& entry : waiting)
    left_out.push_back(entry.second->name);
  if (!left_out.empty()) {
    notes.add(diagnose_file(
        Severity::warning, name_, "the worksheet has no row for " + listed_as_code(left_out, "or"),
        "download the worksheet and the submissions from the same Moodle assignment"));
  }
  return text;
}

}  // namespace nerode::grader
