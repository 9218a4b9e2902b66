// What kind of file this is, going by its first bytes and never by its name.
#pragma once

#include <optional>
#include <string_view>

namespace nerode::grader {

/// "a PDF", "a Word document" and so on, for a file that is known not to be plain text.
std::optional<std::string_view> binary_kind(std::string_view bytes);

/// A zip of files, and not an office document, which is a zip too.
bool is_plain_zip(std::string_view bytes);

}  // namespace nerode::grader
