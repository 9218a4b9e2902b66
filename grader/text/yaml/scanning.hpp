// Looking ahead in a line of YAML.
#pragma once

#include "text/strings.hpp"

namespace nerode::grader {

bool is_null_spelling(std::string_view text);

/// The length of the group that `text` opens, if it closes before the line ends.
std::optional<std::size_t> bracketed_length(std::string_view text);

/// The length of the text in straight quotes that `text` opens, if it is ever closed.
std::optional<std::size_t> quoted_length(std::string_view text);

/// Quoted text of which at least one quote is curly.
struct CurlyQuoted {
  std::string_view content;
  std::size_t length;
};
std::optional<CurlyQuoted> curly_quoted(std::string_view line);

/// Whether a value could end just before this: at the line's end, a comment, or `,]}:`.
bool follows_a_value(std::string_view text);

/// The line without its comment and the spaces before that.
std::string_view before_comment(std::string_view line);

std::string in_single_quotes(std::string_view text);

}  // namespace nerode::grader
