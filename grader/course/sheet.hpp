// One file with several answers, under `answers:` or at the top.
#pragma once

#include "course/question.hpp"
#include "text/yaml/sections.hpp"

namespace nerode::grader {

struct YamlFile {
  /// Set if the file is an answer sheet. A syntax error then costs only the answer that holds it.
  std::optional<std::vector<Section>> sections;
  /// Otherwise, the whole file; or why it cannot be read.
  Node root;
  Notes notes;
  std::optional<Diagnostic> error;
};

/// `named` is the problem that the file is named after, if there is one.
YamlFile read_yaml_file(const SourcePointer& source, const std::vector<Question>& questions,
                        const Question* named);

}  // namespace nerode::grader
