// A zip need not say how its names are encoded. They are then in CP437 by the rules, but often in
// UTF-8 or Shift-JIS, where the second byte of a character may be that of `\`.
#pragma once

#include <string>
#include <string_view>

namespace nerode::grader {

struct ZipName {
  /// In UTF-8, with `/` between its parts.
  std::string text;
  bool is_guessed = false;
};

/// Each part of the path is decoded by itself, so a folder has one name whatever is in it.
ZipName decode_zip_name(std::string_view bytes);

}  // namespace nerode::grader
