// What the engine makes of a text, written out for a person to check.
#pragma once

#include "engine/sets.hpp"
#include "logic/characters.hpp"
#include "logic/parser.hpp"
#include "logic/statements.hpp"

namespace nerode::tests {

/// How a text is read. A line such as `@ regex alphabet=ab posix` sets it.
struct Reader {
  std::string kind;
  logic::Vocabulary vocabulary{bits()};

  /// The tree, the language or the verdict; and each remark, under the place that it is about.
  Texts read(Text text) const;
};

Reader reader_from(Text line);

}  // namespace nerode::tests
