// The installed `Grader` gives what the command prints, from the disk or from memory.
#include <nerode/grader/grader.hpp>

#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

std::vector<File> listed_files(const Files& files) {
  std::vector<File> list;
  for (const auto& [name, bytes] : files)
    list.push_back({name, bytes});
  return list;
}

std::string error_of(const std::function<void()>& call) {
  try {
    call();
  } catch (const std::runtime_error& error) {
    return error.what();
  }
  return "nothing was thrown";
}

class Library : public testing::Test {
 protected:
  std::string printed_check(const std::string& path) const {
    return std::string(trimmed(nerode({"check", box / "", box / path, "--format=json"}).out));
  }

  const std::string assignment = assignment_with(even_zeros);
  const Sandbox box{{{"assignment.yaml", assignment}}};
  const Grader grader = Grader::from_files({{"assignment.yaml", assignment}});
};

TEST_F(Library, ChecksAFileOrAZipAsTheCommandDoes) {
  for (const File& file :
       {File{"s.yaml", slipped_dfa}, File{"up/s.zip", zip_of({{"p.yaml", right_dfa}})},
        File{"s.pdf", "%PDF-1.4"}, File{"s.txt", std::string(5'000'000, '0')}}) {
    const std::string path = box.write(file.name, file.bytes);
    EXPECT_EQ(grader.check_file(file), printed_check(file.name));
    EXPECT_EQ(Grader(box / "").check(path), printed_check(file.name));
  }
}

TEST_F(Library, ChecksAFolderAsTheCommandDoes) {
  const Files files{{"hw/p.yaml", slipped_dfa}, {"notes.txt", "a"}, {".DS_Store", "b"}};
  for (const auto& [name, bytes] : files)
    box.write("s/" + name, bytes);
  EXPECT_EQ(grader.check_files("s", listed_files(files)), printed_check("s"));
  EXPECT_THAT(grader.check_files("s", {}), HasSubstr(R"("verdict": "missing")"));
}

TEST_F(Library, GradesAClassAsTheCommandDoes) {
  const Files files{{"right_1_7_p.yaml", right_dfa},
                    {"slip/p.zip", zip_of({{"p.yaml", slipped_dfa}})},
                    {"scan.pdf", "%PDF-1.4"},
                    {"right/.DS_Store", ""}};
  for (const auto& [name, bytes] : files)
    box.write("class/" + name, bytes);
  const std::string printed = box.grade({"--format=json"}).out;
  EXPECT_EQ(Json::parse(printed)["students"].size(), 4U);
  EXPECT_EQ(grader.grade(box / "class"), printed);
  EXPECT_EQ(grader.grade_files(listed_files(files), 3), printed);
  Files shown = files;
  shown.erase("right/.DS_Store");
  EXPECT_EQ(grader.grade_zip({"class.zip", zip_of(shown)}, 0),
            grader.grade_files(listed_files(shown)));
  shown["right/"] = "";
  EXPECT_EQ(grader.grade_files(listed_files(shown)), printed);
}

TEST_F(Library, AnAssignmentInMemoryNamesOnlyTheFilesThatCameWithIt) {
  const std::string on_disk = box.write("key.txt", "0*");
  const auto naming = [](const std::string& path) {
    return File{"hw/a.yaml", assignment_with("type: regex, reference: {file: '" + path + "'}")};
  };
  EXPECT_THAT(
      Grader::from_files({naming("../keys/./k"), {"keys/k", "0*"}}).check_file({"s", "0*0*"}),
      HasSubstr(R"("verdict": "correct")"));
  EXPECT_THAT(error_of([&] { Grader::from_files({naming(on_disk)}); }),
              testing::AllOf(StartsWith("hw/a.yaml:"), HasSubstr("there is no file")));
}

TEST_F(Library, AFaultyCallSaysWhatToDo) {
  EXPECT_THAT(error_of([] { Grader::from_files({}); }), HasSubstr("as the first file"));
  EXPECT_THAT(error_of([&] { Grader(box.write("s.yaml", right_dfa)); }), HasSubstr("s.yaml:1:1"));
  EXPECT_THAT(error_of([&] { grader.check_files("a/b", {}); }), HasSubstr("without its folders"));
  EXPECT_THAT(error_of([&] { grader.grade_files({{"../p", ""}}); }), HasSubstr("with no `..`"));
  EXPECT_THAT(error_of([&] { grader.grade_zip({"class.zip", "text"}); }),
              StartsWith("class.zip: "));
}

}  // namespace
}  // namespace nerode::grader
