// What kind of file this is, going by its first bytes and never by its name.
#pragma once

#include <optional>
#include <string_view>

namespace nerode::grader {

/// "a PDF", "a Word document" and so on, for a file that is known not to be plain text.
std::optional<std::string_view> binary_kind(std::string_view bytes);

/// How much of a file these need.
inline constexpr std::size_t sniffed_bytes = 512;

/// A zip or a tar of files, and not an office document, which is a zip too.
bool is_archive(std::string_view bytes);

}  // namespace nerode::grader
