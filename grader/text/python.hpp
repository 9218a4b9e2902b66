// Python's literals, as a tree. Nothing is run, and nothing is computed.
#pragma once

#include "text/yaml/node.hpp"

namespace nerode::grader {

struct PythonCall {
  Token name;
  /// A map from each keyword to its value. Lists, sets and tuples are all lists.
  Node arguments;
};

/// The one call in the file of any of the functions, whose names have spaces between them. A value
/// may be a name that is given a literal once and has no other use. Throws InputError.
PythonCall read_python_call(const SourcePointer& source, std::string_view functions, Notes& notes);

}  // namespace nerode::grader
