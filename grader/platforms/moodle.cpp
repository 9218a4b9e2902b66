#include <cmath>

#include "platforms/list.hpp"
#include "text/csv.hpp"

namespace nerode::grader {
namespace {

/// `Full Name_PARTICIPANTID_assignsubmission_file`, perhaps followed by `_` and a file's name.
std::optional<PlatformName> read_moodle_name(std::string_view name) {
  const Strings parts = split(name, '_');
  for (std::size_t id = 1; id + 2 < parts.size(); ++id) {
    if (to_number(parts[id]) && parts[id + 1] == "assignsubmission") {
      return PlatformName{joined_parts(parts, 0, id), parts[id],
                          joined_parts(parts, id + 3, parts.size())};
    }
  }
  return std::nullopt;
}

/// The digits at the end of "Participant 123", in any language.
std::string participant_of(std::string_view identifier) {
  identifier = trimmed(identifier);
  return std::string(identifier.substr(identifier.find_last_not_of("0123456789") + 1));
}

std::optional<double> read_decimal(const std::string& cell) {
  const auto value = to_decimal(replaced(trimmed(cell), ",", "."));
  return value && *value > 0 && *value < 1e9 ? value : std::nullopt;
}

/// The grading worksheet that an instructor downloads from Moodle.
class MoodleWorksheet {
 public:
  /// `grade_column` is the header of the grades, if it is in a language that is not known here.
  /// Throws InputError.
  MoodleWorksheet(const SourcePointer& source, const std::string& grade_column)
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

  /// The same worksheet with the grades filled in. Students who match no row are noted.
  std::string filled_in(const ClassSummary& summary, Notes& notes) const {
    std::map<std::string, const StudentRow*> waiting;
    for (const StudentRow& row : summary.rows)
      waiting[row.platform == "moodle" ? row.platform_id : "name " + row.name] = &row;
    std::string text = "\xEF\xBB\xBF" + csv_line(rows_[0], separator_);
    const double points = summary.assignment.points();
    for (Strings cells : std::span(rows_).subspan(1)) {
      const auto student = waiting.extract(participant_of(cells[0]));
      // Moodle puts the maximum grade in the next column, and expects a grade out of that.
      const auto maximum =
          grade_ + 1 < cells.size() ? read_decimal(cells[grade_ + 1]) : std::nullopt;
      std::ranges::transform(cells, cells.begin(), [](const std::string& cell) {
        return cell.size() > 1 && is_one_of(cell[0], "=+-@") && !read_decimal(cell.substr(1))
                   ? "'" + cell
                   : cell;
      });
      if (student && maximum && *maximum != points && points > 0) {
        notes.add(diagnose_file(
            Severity::note, name_,
            fmt::format("the marks were scaled from {} to Moodle's maximum grade of {}",
                        format_mark(points), format_mark(*maximum))));
      }
      if (student) {
        const StudentRow& row = *student.mapped();
        const double grade = maximum && points > 0
                                 ? std::round(100 * row.score * *maximum / points) / 100
                                 : row.score;
        const bool has_decimal_comma = maximum && contains(cells[grade_ + 1], ",");
        cells[grade_] =
            row.provisional ? "" : replaced(format_mark(grade), ".", has_decimal_comma ? "," : ".");
      }
      text += csv_line(cells, separator_);
    }
    const Strings left_out = mapped(waiting, [](const auto& entry) { return entry.second->name; });
    if (!left_out.empty()) {
      notes.add(diagnose_file(
          Severity::warning, name_,
          "the worksheet has no row for " + listed_as_code(left_out, "or"),
          "download the worksheet and the submissions from the same Moodle assignment"));
    }
    return text;
  }

 private:
  std::string name_;
  char separator_ = ',';
  std::vector<Strings> rows_;
  std::size_t grade_ = 0;
};

Import prepare_worksheet(const Worksheet& given) {
  if (!given.source) return nullptr;
  return std::bind_front(&MoodleWorksheet::filled_in,
                         MoodleWorksheet(given.source, given.grade_column));
}

}  // namespace

Platform moodle() { return {"moodle", {read_moodle_name, true}, prepare_worksheet}; }

}  // namespace nerode::grader
