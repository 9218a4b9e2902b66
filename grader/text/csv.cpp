#include "text/csv.hpp"

namespace nerode::grader {

std::string as_inert_text(const std::string& text) {
  const std::string shown = printable(text);
  return !trimmed(shown).empty() && is_one_of(trimmed(shown).front(), "=+-@") ? "'" + shown : shown;
}

std::string csv_line(const Strings& cells, char separator) {
  Strings quoted;
  for (const std::string& cell : cells) {
    quoted.push_back(cell.find_first_of(",;\t\"\n") == std::string::npos
                         ? cell
                         : '"' + replaced(cell, "\"", "\"\"") + '"');
  }
  return join(quoted, {&separator, 1}) + "\r\n";
}

char separator_of(const Source& source) {
  const std::string_view text = trimmed(source.text());
  const std::string_view first_line = text.substr(0, text.find('\n'));
  return std::ranges::max({',', ';', '\t'}, {},
                          [&](char c) { return std::ranges::count(first_line, c); });
}

std::vector<Strings> read_csv(const SourcePointer& source, char separator) {
  const std::string& text = source->text();
  std::vector<Strings> rows{{""}};
  std::optional<std::size_t> quote;
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::string& cell = rows.back().back();
    if (quote && text.compare(i, 2, "\"\"") == 0)
      cell += text[i++];
    else if (text[i] == '"' && (quote || cell.empty()))
      quote = quote ? std::nullopt : std::optional(i);
    else if (!quote && text[i] == separator)
      rows.back().emplace_back();
    else if (!quote && text[i] == '\n')
      rows.push_back({""});
    else
      cell += text[i];
  }
  if (quote)
    fail({source, *quote}, "this quote is never closed", "close it, or download the file again");
  std::erase_if(rows, [](const Strings& row) { return trimmed(join(row, "")).empty(); });
  return rows;
}

}  // namespace nerode::grader
