// The names under `define`. A definition is read where it is used, since the alphabet may differ
// from one problem to the next.
#pragma once

#include <map>

#include "problems/references/language.hpp"

namespace nerode::grader {

struct Definitions {
  struct Definition {
    Node value;
    /// It is being read, so a use of it now is a circle.
    bool is_open = false;
    /// By the alphabet and the inputs that it was read with.
    std::map<std::pair<Strings, Strings>, Recipe> recipes;
  };

  std::map<std::string, Definition> by_name;
  /// Where the `define` stands.
  Scope outer;
};

Key define_key();

/// With the names under `define`, if that is there. Throws InputError.
Scope with_definitions(Scope scope, const Node* define);

/// Those of the inputs too.
Strings language_names(const Scope& scope);
/// One of `language_names`. Throws InputError.
Recipe read_named_language(const Token& name, const Scope& scope);

}  // namespace nerode::grader
