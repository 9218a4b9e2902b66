// HTML as an online text box saves it. Only its text is wanted, so no tree is built, and no nesting
// can make the work grow faster than the file.
#pragma once

#include "text/diagnostic.hpp"

namespace nerode::grader {

bool is_html(const Source& source);
/// The text that a browser shows. A table's cells get `|` between them. Throws NotText if the page
/// has a picture or the like, since that may be the answer.
std::string text_of_html(const SourcePointer& source, Notes& notes);

/// With `&gt;`, `&#949;` and the other usual references written out.
std::string without_entities(std::string_view text);
std::string with_entities(std::string_view text);
/// A short piece of markup, such as a label, as plain text.
std::string without_tags(std::string_view text);

}  // namespace nerode::grader
