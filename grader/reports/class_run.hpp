// Grading a class into its reports, a few students at a time, so that memory does not grow with it.
#pragma once

#include "course/adjustments.hpp"
#include "formats/diagram.hpp"
#include "platforms/class_list.hpp"
#include "platforms/platform.hpp"
#include "platforms/roster.hpp"

namespace nerode::grader {

using Job = std::function<void(std::size_t)>;

/// What a front end gives. It may leave out all but `run`.
struct ClassOutput {
  /// Calls `work(i)` for each i below `count`, on any threads; and after it `finish(i)`, in order.
  std::function<void(std::size_t count, const Job& work, const Job& finish)> run;
  /// Takes the JSON of the results, piece by piece.
  std::function<void(std::string_view)> json;
  /// Takes each page and gradebook, on any thread. It needs `draw`.
  std::function<void(const PackedFile&)> file;
  /// Takes the next file of the zip that has this name, on one thread at a time.
  std::function<void(const std::string& zip, const PackedFile&)> zipped;
  Draw draw;
  /// Is told how many more students are done.
  Job progress;
};

/// What the class page calls the JSON.
inline constexpr const char* results_file = "results.json";

/// What the instructor may give beside the download.
struct ClassInputs {
  Worksheet worksheet;
  std::optional<ClassList> list;
  Adjustments adjustments;
};

class ClassRun {
 public:
  /// The assignment must outlive it. Throws InputError for a faulty worksheet.
  ClassRun(const Assignment& assignment, ClassInputs inputs);

  ClassClues clues() const;
  /// Adds what the inputs say of the students. Throws InputError if they name one who is not there.
  Roster identified(Roster roster, Notes& notes) const;
  /// What the imports have to say goes to `notes`.
  ClassSummary grade(const Roster& roster, const Grading& grading, const ClassOutput& output,
                     Notes& notes) const;

 private:
  const Assignment& assignment_;
  ClassInputs inputs_;
  /// By the platform's name.
  std::map<std::string, Import> imports_;
};

}  // namespace nerode::grader
