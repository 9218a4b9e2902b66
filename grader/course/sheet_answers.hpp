// The sections of one answer sheet, as answers to the problems.
#pragma once

#include <map>

#include "course/sheet.hpp"
#include "course/submission.hpp"

namespace nerode::grader {

struct SheetAnswers {
  /// By problem. Some may be blank.
  std::map<std::size_t, Answer> answers;
  /// The syntax errors in sections that seem to have taken in another problem's answer.
  std::map<std::size_t, Diagnostic> swallowed;
};

/// `file` has the name and the notes that each answer starts from. What belongs to no problem goes
/// to `submission`.
SheetAnswers answers_of_sheet(const Answer& file, std::vector<Section> sections,
                              const std::vector<Question>& questions, Submission& submission);

/// Reads the answer again if a `#` in it is a symbol. `is_section` says that it starts with its id.
void keep_symbol_hashes(Answer& answer, const SourcePointer& source, const Span& span,
                        bool is_section, const Question& question);

bool is_left_blank(const Answer& answer);

}  // namespace nerode::grader
