// The files in readings/ say how each of many texts is read, or why it is refused. A line with `>`
// is a text, and the indented lines below it are its reading. See docs/testing.md.
#include "engine/readings.hpp"

#include <filesystem>
#include <fstream>

namespace nerode::tests {
namespace {

namespace fs = std::filesystem;

fs::path readings_folder() { return fs::path(NERODE_SOURCE) / "tests/engine/readings"; }

/// A line of the file, and the indented lines below it.
struct Row {
  std::string line;
  Texts reading;
};

std::vector<Row> rows_in(const fs::path& path) {
  std::vector<Row> rows;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);)
    if (line.starts_with("  "))
      rows.back().reading.push_back(line.substr(2));
    else
      rows.push_back({line});
  return rows;
}

void write_rows(const std::vector<Row>& rows, const fs::path& path) {
  std::ofstream file(path);
  for (const auto& [line, reading] : rows) {
    file << line << '\n';
    for (Text part : reading)
      file << "  " << part << '\n';
  }
}

Texts files_of_readings() {
  Texts names;
  for (const auto& file : fs::directory_iterator(readings_folder()))
    names.push_back(file.path().stem());
  std::ranges::sort(names);
  return names;
}

using Readings = testing::TestWithParam<std::string>;

TEST_P(Readings, AreAsWritten) {
  std::vector<Row> rows = rows_in(readings_folder() / (GetParam() + ".txt"));
  ASSERT_THAT(rows, testing::Not(IsEmpty()));
  Reader reader;
  for (auto& [line, reading] : rows) {
    if (line.starts_with("@ ")) reader = reader_from(line);
    if (!line.starts_with("> ")) continue;
    SCOPED_TRACE(line);
    const Texts written = std::exchange(reading, reader.read(line.substr(2)));
    EXPECT_EQ(reading, written);
  }
  if (!HasFailure()) return;
  const fs::path now = fs::temp_directory_path() / (GetParam() + ".txt");
  write_rows(rows, now);
  ADD_FAILURE() << "If each of these changes is right, copy " << now << " over the file.";
}

INSTANTIATE_TEST_SUITE_P(Notation, Readings, testing::ValuesIn(files_of_readings()),
                         [](const auto& test) { return test.param; });

}  // namespace
}  // namespace nerode::tests
