// A class's download, sorted into students: one entry a student, or as a platform lays it out.
// The problems' ids tell one student's folder from a folder round the whole class.
#pragma once

#include "course/handed_in.hpp"

namespace nerode::grader {

Roster roster_of_folder(HandedInFiles files, const Strings& problem_ids, Unzip unzip);
/// `open` starts at the zip's first entry each time. Throws InputError.
Roster roster_of_zip(const std::function<ZipReader()>& open, const Strings& problem_ids,
                     Unzip unzip);

/// The student who handed in this one file, or this folder.
Student student_of_file(HandedInFile file, Unzip unzip);
Student student_of_folder(const std::string& name, HandedInFiles files, Unzip unzip);

}  // namespace nerode::grader
