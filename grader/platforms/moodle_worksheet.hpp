// The grading worksheet that an instructor downloads from Moodle, and uploads again with the marks.
#pragma once

#include "course/summary.hpp"

namespace nerode::grader {

/// The digits at the end of "Participant 123", in any language.
std::string participant_of(std::string_view identifier);

class MoodleWorksheet {
 public:
  /// `grade_column` is the header of the grades, if it is in a language that is not known here.
  /// Throws InputError.
  MoodleWorksheet(const SourcePointer& source, const std::string& grade_column);

  /// Finds each group's members and who is late, and says where a name does not fit its row.
  void identify(std::vector<Student>& students) const;
  /// With the grades and short comments. Students who match no row are noted.
  std::string filled_in(const ClassSummary& summary, Notes& notes) const;

 private:
  struct Match {
    std::vector<const Strings*> rows;
    bool is_group = false;
    std::string doubt;
  };

  std::optional<std::size_t> column_called(const Strings& names) const;
  std::optional<std::size_t> group_column(const std::vector<Student>& students) const;
  bool is_named(const Strings& row, const std::string& name,
                std::optional<std::size_t> group) const;
  Match match(const Identity& student, std::optional<std::size_t> group) const;
  void fill_grade(Strings& cells, const StudentRow& student, double points, Notes& notes) const;

  std::string name_;
  char separator_;
  Strings header_;
  std::vector<Strings> rows_;
  std::map<std::string, std::size_t> row_of_participant_;
  std::size_t grade_ = 0;
};

}  // namespace nerode::grader
