// This program is linked without system/, the front ends and libarchive.
#include <gmock/gmock.h>

#include "platforms/roster.hpp"
#include "reports/class_run.hpp"

namespace nerode::grader {
namespace {

using testing::HasSubstr;

void one_by_one(std::size_t count, const Job& work, const Job& finish) {
  for (std::size_t i = 0; i < count; ++i) {
    work(i);
    finish(i);
  }
}

TEST(Core, TurnsNamedBytesIntoEveryReport) {
  Notes notes;
  const FileAccess access = memory_access(
      {{"hw/a.yaml", "alphabet: [0, 1]\nproblems: [{id: p, type: dfa, reference: {file: ../key}}]"},
       {"key", "0*"}});
  const Assignment assignment = load_assignment("hw/a.yaml", access, notes);
  const Roster roster = roster_of_folder(
      list_files({{"right_7_1_p.yaml", "{start: a, accept: [a], transitions: {a: {0: a}}}"},
                  {"wrong_8_2_p.yaml", "{start: a, accept: [a], transitions: {a: {1: a}}}"},
                  {"zipped_9_3_p.zip", "PK\x03\x04 and so on"}}),
      {assignment.ids()}, nullptr);

  std::map<std::string, std::string> files;
  const ClassOutput output{
      .run = one_by_one,
      .json = [&](std::string_view text) { files[results_file] += text; },
      .file = [&](const PackedFile& file) { files[file.path] = file.bytes; },
      .draw = [](const Strings& graphs) { return std::vector<Picture>(graphs.size()); }};
  ClassRun(assignment, {}).grade(roster, {.for_pages = true}, output, notes);

  EXPECT_THAT(files["canvas.csv"], HasSubstr("right,7,,1\r\n"));
  EXPECT_THAT(files["canvas.csv"], testing::Not(HasSubstr("zipped")));
  EXPECT_THAT(files["results.json"], HasSubstr(R"("wrongly_accepted":["1","11","111"])"));
  EXPECT_THAT(files["feedback/wrong.html"], HasSubstr(R"(<table class="transitions">)"));
  EXPECT_THAT(files["index.html"], HasSubstr("feedback/wrong.html"));
}

}  // namespace
}  // namespace nerode::grader
