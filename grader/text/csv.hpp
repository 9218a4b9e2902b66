#pragma once

#include "text/diagnostic.hpp"

namespace nerode::grader {

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe stands before it.
std::string as_inert_text(const std::string& text);
std::string csv_line(const Strings& cells, char separator = ',');
/// Whichever of comma, semicolon and tab the first line has most of.
char separator_of(const Source& source);
/// Without blank rows. Throws InputError.
std::vector<Strings> read_csv(const SourcePointer& source, char separator);

}  // namespace nerode::grader
