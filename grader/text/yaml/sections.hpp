// One syntax error makes a whole YAML file fail. To save the other answers in it, the file is cut
// at the lines that start an answer, going by indentation alone, and each piece is read by itself.
#pragma once

#include "text/yaml/document.hpp"

namespace nerode::grader {

/// One key and its value.
struct Section {
  Token key;
  Span span;
  Node value;
  Notes notes;
  std::optional<Diagnostic> error;
};

/// The entries under the key `wrapper`, or the top-level entries if there is no such key.
std::vector<Section> salvage_sections(const SourcePointer& source, std::string_view wrapper);

}  // namespace nerode::grader
