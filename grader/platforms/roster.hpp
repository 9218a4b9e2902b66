// A class's download, sorted into students: one entry a student, or as a platform lays it out.
#pragma once

#include <set>

#include "course/handed_in.hpp"

namespace nerode::grader {

struct ClassClues {
  /// They tell one student's folder from a folder round the whole class.
  Strings problem_ids;
  /// Those on the class list. They tell which number in a name is an id.
  std::set<std::string> student_ids;
};

// Both throw InputError.
Roster roster_of_folder(HandedInFiles files, const ClassClues& clues, Unzip unzip);
/// `open` starts at the zip's first entry each time, and is kept with the files.
Roster roster_of_zip(const std::function<ZipReader()>& open, const ClassClues& clues, Unzip unzip);

/// The student who handed in this one file, or this folder.
Student student_of_file(HandedInFile file, Unzip unzip);
Student student_of_folder(const std::string& name, HandedInFiles files, Unzip unzip);

}  // namespace nerode::grader
