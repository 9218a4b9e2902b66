// A table in text, cut into its cells. This knows nothing of what they mean.
#pragma once

#include "text/diagnostic.hpp"

namespace nerode::grader {

struct TableRow {
  /// The whole line, as it is shown.
  Token line;
  std::vector<Token> cells;
};

struct TextTable {
  std::vector<TableRow> rows;
  /// The lines before and after the rows.
  std::vector<Token> others;
  /// Where only spaces part the cells, an empty one cannot be seen.
  bool has_empty_cells = true;
};

/// The marks before or after a state's name.
struct StateMarks {
  std::string name;
  bool starts = false;
  bool accepts = false;
};

StateMarks marks_of(std::string_view cell);

/// Markdown's, or LaTeX's, or one that is drawn with bars.
bool is_ruled_table(const Source& source);
TextTable cut_ruled_table(const SourcePointer& source);

/// With one of `,`, `;` or a tab between its cells, or else spaces. It is known by its start's
/// mark.
bool is_plain_table(const Source& source);
TextTable cut_plain_table(const SourcePointer& source);

}  // namespace nerode::grader
