// `--roster`: who handed in nothing.
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

Json absent_by(const std::string& list, const Strings& handed_in) {
  Files download;
  for (const std::string& name : handed_in)
    download[name] = sheet_20;
  return GradedClass(download, {{"--roster", list}}).printed.json()["not_handed_in"];
}

TEST(ClassLists, EachPlatformsExportIsRead) {
  EXPECT_THAT(absent_by("Student,ID,SIS User ID,Section\n    Points Possible,,,\n\"Right, "
                        "All\",11,,1\n\"Upload, No\",12,,1\n\"Student, Test\",13,,1\n",
                        {"renamed_11_501_hw.yaml"}),
              ElementsAre("Upload, No"));
  EXPECT_THAT(absent_by("My class,,\nFirst name,Last name,Email "
                        "address\nTrès,Bien,t@example.edu\nNo,Upload,n@example.edu\n",
                        {"Tres Bien_7_assignsubmission_file/hw.yaml"}),
              ElementsAre("No Upload"));
  EXPECT_THAT(
      absent_by("\"Last Name\"\t\"First Name\"\t\"Username\"\nRight\tAll\tar1\nUpload\tNo\tnu2\n",
                {"HW_ar1_attempt_2026-03-01-09-00-00_hw.yaml"}),
      ElementsAre("No Upload"));
  EXPECT_THAT(absent_by("OrgDefinedId,Username,Last Name,First Name,End-of-Line "
                        "Indicator\n#1,#ar1,Right,All,#\n#2,#nu2,Upload,No,#\n",
                        {"2-3300 - All Right - Mar 9, 2026 945 PM/hw.yaml"}),
              ElementsAre("No Upload"));
}

TEST(ClassLists, APlainListHasNamesUsernamesOrAddresses) {
  EXPECT_THAT(absent_by("All Right\nSlip, One\nab12@example.edu\nno-upload\n",
                        {"rightall_1_5_a.yaml", "one-slip.yaml", "ab12.yaml"}),
              ElementsAre("no-upload"));
}

TEST(ClassLists, AMoodleGroupStandsForItsMembers) {
  EXPECT_THAT(absent_by("Identifier,Full name,Status,Group,Grade\nParticipant "
                        "7,Idle,,U,\nParticipant 8,First,,T,\nParticipant 9,Second,,T,\n",
                        {"T_7_assignsubmission_file/hw.yaml"}),
              ElementsAre("Idle"));
}

TEST(ClassLists, ANameThatFitsTwoOrNoneIsSaid) {
  const GradedClass graded(Files{{"Same Name.yaml", sheet_20}, {"stranger.yaml", sheet_20}},
                           {{"--roster", "Name,SID\nSame Name,1\nSame Name,2\n"}});
  EXPECT_THAT(graded.printed.json()["not_handed_in"], IsEmpty());
  EXPECT_THAT(graded.printed.err, HasSubstr("`Same Name` is ambiguous"));
  EXPECT_THAT(graded.printed.err, HasSubstr("does not have `stranger`"));
}

TEST(ClassLists, WorkOnPaperCanBeGivenAMark) {
  const GradedClass graded(
      Files{{"right_11_501_hw.yaml", sheet_20}},
      {{"--roster", "Student,ID,Section\nRight,11,1\nPaper,12,1\nNothing,13,1\n"},
       {"--adjust", "students: {Paper: {problems: {q1: 7}}}"}});
  EXPECT_THAT(graded.box.read("out/canvas.csv"),
              testing::EndsWith("20\r\nPaper,12,,7\r\nright,11,,20\r\n"));
  EXPECT_THAT(graded.box.read("out/index.html"), HasSubstr("<li>Nothing</li>"));
}

}  // namespace
}  // namespace nerode::grader
