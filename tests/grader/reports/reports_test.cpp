#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

using testing::AllOf;

Files small_class() {
  return {{"assignment.yaml", "title: HW\n" + assignment_with(even_zeros)},
          {"class/right.yaml", right_dfa},
          {"class/slip.yaml", slipped_dfa}};
}

TEST(Reports, AreWrittenOnlyWhenAskedFor) {
  const Sandbox box(small_class());
  box.grade();
  EXPECT_EQ(std::distance(fs::recursive_directory_iterator(box / ""), {}), 4);
  const Printed printed = box.grade({"--out", box / "out", "--format=json"});
  EXPECT_EQ(box.read("out/grades.csv"),
            "student,score,points,p\r\nright,10,10,10\r\nslip,6.67,10,6.67\r\n");
  EXPECT_EQ(box.read("out/results.json"), printed.out);
  EXPECT_THAT(box.read("out/index.html"), HasSubstr("href=\"feedback/slip.html\""));
  EXPECT_EQ(nerode({"check", box / "", box / "class/slip.yaml", "--out", box / "one.html"}).status,
            1);
  EXPECT_EQ(box.read("one.html"), box.read("out/feedback/slip.html"));
}

TEST(Reports, ARegradeRemovesItsStalePagesAndNothingElse) {
  const Sandbox box(small_class());
  box.grade({"--out", box / "out"});
  box.write("out/feedback/my-notes.html", "mine");
  fs::remove(box / "class/slip.yaml");
  EXPECT_EQ(box.grade({"--out", box / "out"}).status, 0);
  EXPECT_FALSE(box.has("out/feedback/slip.html"));
  EXPECT_TRUE(box.has("out/feedback/right.html"));
  EXPECT_EQ(box.read("out/feedback/my-notes.html"), "mine");
}

TEST(Reports, NeverReplaceAFileThatIsNotTheirs) {
  const Sandbox box(small_class());
  box.write("out/grades.csv", "mine");
  const Printed printed = box.grade({"--out", box / "out"});
  EXPECT_EQ(printed.status, 2);
  EXPECT_THAT(printed.err, HasSubstr("did not write this file"));
  EXPECT_EQ(box.read("out/grades.csv"), "mine");
  EXPECT_FALSE(box.has("out/index.html"));
  EXPECT_EQ(box.grade({"--out", box / "class/out"}).status, 2);
}

TEST(Reports, GroupMistakesByLanguageWithTheLargestFirst) {
  const Sandbox box(small_class());
  box.write("class/z1.yaml", replaced(right_dfa, "[e]", "[o]"));
  box.write(
      "class/z2.yaml",
      "start: a\naccept: [b, c]\ntransitions: {a: {0: b, 1: a}, b: {0: a, 1: c}, c: {0: a, 1: b}}");
  box.grade({"--out", box / "out"});
  const std::string page = box.read("out/index.html");
  EXPECT_LT(page.find("<b>2 students</b>: wrongly accepts &quot;0&quot;"),
            page.find("<b>1 student</b>: wrongly accepts &quot;01&quot;"));
  EXPECT_THAT(page, HasSubstr("<b>1 student</b>"));
}

TEST(Reports, KeepNamesAndAnswersAsText) {
  const std::string answer = replaced(slipped_dfa, " e", R"( "<img src=x>\u001b[2J")");
  const Sandbox box({{"assignment.yaml", assignment_with(even_zeros + ", prompt: <img src=x>")},
                     {"class/=1+1.yaml", answer},
                     {"class/<img src=x>\x1B.yaml", "<img src=x>"},
                     {"class/a,\"b.yaml", right_dfa},
                     {"class/..\\..\\up.yaml", right_dfa},
                     {"class/x\\..\\..\\up.yaml", right_dfa}});
  EXPECT_THAT(box.grade({"--out", box / "out"}).out, Not(HasSubstr("\x1B")));
  EXPECT_THAT(nerode({"check", box / "", box / "class/=1+1.yaml"}).out,
              AllOf(HasSubstr("\\u001B"), Not(HasSubstr("\x1B"))));
  EXPECT_THAT(box.read("out/grades.csv"),
              AllOf(HasSubstr("\n'=1+1,"), HasSubstr("\n\"a,\"\"b\",")));
  EXPECT_THAT(box.read("out/index.html"), AllOf(HasSubstr("&lt;img"), Not(HasSubstr("<img"))));
  for (const auto& page : fs::directory_iterator(box / "out/feedback")) {
    EXPECT_THAT(page.path().filename().string(), Not(testing::ContainsRegex("[\\<>\"\x1B]")));
    EXPECT_THAT(bytes_of(page.path()), AllOf(HasSubstr("&lt;img"), Not(HasSubstr("<img"))));
  }
}

TEST(Reports, GiveEachOfTwoNamesThatDifferInCaseItsOwnPage) {
  const Sandbox box(small_class());
  box.write("class/Right.yaml", slipped_dfa);
  box.grade({"--out", box / "out"});
  EXPECT_TRUE(box.has("out/feedback/Right.html"));
  EXPECT_TRUE(box.has("out/feedback/right-2.html"));
}

}  // namespace
}  // namespace nerode::grader
