// Who is in the class: a platform's gradebook export, or a plain list with one student a line.
#pragma once

#include <set>

#include "platforms/moodle_worksheet.hpp"

namespace nerode::grader {

class ClassList {
 public:
  /// Throws InputError.
  explicit ClassList(const SourcePointer& source);

  std::set<std::string> ids() const;
  /// What each student is known by, in order: the platform's id, else the first handle, else the
  /// name.
  Strings listed_ids() const;
  /// Finds who handed in nothing, and who is late if the list says. What is not clear gets a
  /// notice.
  void compare_with(Roster& roster) const;

 private:
  void read_table(const std::vector<Strings>& rows);
  std::set<std::size_t> having(const Strings& keys) const;
  std::set<std::size_t> entries_named(const Identity& student) const;
  void check_id_against_name(Student& student) const;
  /// The entries that the student could be, by the surest thing that they share.
  std::set<std::size_t> entries_for(const Identity& student) const;
  std::vector<Identity> people_behind(const Student& student) const;
  std::vector<Identity> those_not_found(const std::vector<std::size_t>& times_found,
                                        const Roster& roster) const;

  std::string file_;
  std::vector<Identity> entries_;
  bool has_usernames_ = false;
  bool has_addresses_ = false;
  /// Set if the list is one, since only it can say who is in a group.
  std::optional<MoodleWorksheet> worksheet_;
  /// The entries that have an id, a handle or a spelling of a name.
  std::multimap<std::string, std::size_t> index_;
};

}  // namespace nerode::grader
