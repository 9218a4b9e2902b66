// Moodle's download, and its worksheet.
#include "grader/sandbox.hpp"
#include "text/csv.hpp"

namespace nerode::grader {
namespace {

const std::string group_header = "Identifier,Full name,Status,Group,Grade,Maximum Grade\n";

std::string moodle_file(const std::string& prefix) {
  return prefix + "_assignsubmission_file/hw.yaml";
}

/// The cells of one column of the worksheet that comes back.
Strings moodle_column(const GradedClass& graded, const std::string& header = "Grade") {
  Notes ignored;
  const SourcePointer source = read_source(graded.box / "out/moodle.csv", ignored);
  const std::vector<Strings> rows = read_csv(source, separator_of(*source));
  const auto column = std::ranges::find(rows[0], header) - rows[0].begin();
  return mapped(std::span(rows).subspan(1), [&](const Strings& row) { return row.at(column); });
}

GradedClass with_worksheet(const Files& download, const std::string& worksheet) {
  return GradedClass(download, {{"--moodle-worksheet", worksheet}});
}

TEST(Moodle, TheWorksheetIsFilledInAndOtherwiseKept) {
  const Files download{{moodle_file("One Slip_7"), sheet_10}, {moodle_file("No Row_9"), sheet_20}};
  const GradedClass english =
      with_worksheet(download,
                     "Identifier,Full name,Grade,Maximum Grade\nParticipant 7,\"Slip, "
                     "One\",,20.00\nParticipant 8,Absent,3,20.00\n");
  EXPECT_EQ(english.box.read("out/moodle.csv").substr(3),
            "Identifier,Full name,Grade,Maximum Grade\r\nParticipant 7,\"Slip, "
            "One\",10,20.00\r\nParticipant 8,Absent,3,20.00\r\n");
  EXPECT_THAT(english.printed.err, HasSubstr("no row for `No Row`"));
  EXPECT_THAT(
      moodle_column(with_worksheet(download, "ID;Bewertung;Bestwertung\nTeilnehmer/in7;;15,00\n"),
                    "Bewertung"),
      ElementsAre("7,5"));
  EXPECT_EQ(with_worksheet(download, "a,b\n1,2\n").printed.status, 2);
}

TEST(Moodle, AGroupsMarkGoesToItsMembersInAnyLanguage) {
  const Files download{{moodle_file("Right Team_7"), sheet_20},
                       {moodle_file("Wrong Team_8"), sheet_0},
                       {moodle_file("Default group"), sheet_10}};
  const std::string rows =
      "Participant 7,A,,Wrong_Team,,20\nParticipant 8,B,,Right Team,,20\nParticipant 9,C,,Right "
      "Team,,20\n"
      "Participant 10,D,,Default group,,20\nParticipant 11,E,,Idle Team,,20\n";
  for (const std::string& header : {group_header, replaced(group_header, "Group", "Ryhmä")})
    EXPECT_THAT(moodle_column(with_worksheet(download, header + rows)),
                ElementsAre("0", "20", "20", "10", ""));
}

TEST(Moodle, AnOlderGroupDownloadAndBlindMarkingHaveParticipantsIds) {
  EXPECT_THAT(
      moodle_column(with_worksheet(
          {{moodle_file("T-Right First_8"), sheet_20}, {moodle_file("U-Wrong First_7"), sheet_0}},
          group_header + "Participant 7,Wrong First,,U,,20\nParticipant 8,Right First,,T,,20\n")),
      ElementsAre("0", "20"));
  EXPECT_THAT(moodle_column(with_worksheet({{moodle_file("Participant_8"), sheet_20},
                                            {moodle_file("Participant_7"), sheet_0}},
                                           "Identifier,Status,Grade,Maximum Grade\nParticipant "
                                           "7,Submitted,,20\nParticipant 8,Submitted,,20\n")),
              ElementsAre("0", "20"));
}

TEST(Moodle, ANameThatFitsNoRowOrSeveralGetsNoMark) {
  const std::vector<std::pair<Files, std::string>> cases{
      {{{moodle_file("Team_7"), sheet_20}}, "Identifier,Status,Grade\nParticipant 7,Submitted,\n"},
      {{{moodle_file("Right_7"), sheet_20}},
       "Identifier,Full name,Grade\nParticipant 7,All Right,\n"},
      {{{moodle_file("Right Team_7"), sheet_20}},
       "Identifier,Full name,Grade\nParticipant 7,Someone Else,\n"},
      {{{moodle_file("Right Team_7"), sheet_20}},
       group_header + "Participant 7,A,,Other Team,,20\n"},
      {{{moodle_file("Team_7"), sheet_20}, {moodle_file("Team_8"), sheet_0}},
       group_header + "Participant 7,A,,Team,,20\n"},
      {{{moodle_file("Team A_1"), sheet_20}},
       group_header + "Participant 7,A,,Team A,,20\nParticipant 8,B,,Team_A,,20\n"}};
  for (const auto& [download, worksheet] : cases) {
    const GradedClass graded = with_worksheet(download, worksheet);
    EXPECT_THAT(moodle_column(graded), testing::Each("")) << worksheet;
    EXPECT_THAT(graded.printed.err, HasSubstr("no mark is written")) << worksheet;
    EXPECT_FALSE(graded.box.has("out/moodle-feedback.zip"));
  }
}

TEST(Moodle, AScaleGetsNoMarks) {
  const GradedClass graded =
      with_worksheet({{moodle_file("A_7"), sheet_20}},
                     "Identifier,Full name,Grade,Scale\nParticipant 7,A,Fair,\"Fair\nGood\"\n");
  EXPECT_THAT(moodle_column(graded), ElementsAre("Fair"));
  EXPECT_THAT(graded.printed.err, HasSubstr("has a scale"));
}

TEST(Moodle, ALaterRunReplacesOnlyItsOwnComment) {
  const GradedClass first =
      with_worksheet({{moodle_file("A_7"), sheet_10}},
                     "Identifier,Full name,Grade,Feedback comments\nParticipant 7,A,,+1 for "
                     "neatness\nParticipant 8,B,,- on paper\n");
  EXPECT_THAT(
      moodle_column(first, "Feedback comments"),
      ElementsAre(
          StartsWith(
              "+1 for neatness Automatic feedback: q1: 10/10. q2: 0/10 (wrongly accepts \"0\""),
          "- on paper"));
  const GradedClass second =
      with_worksheet({{moodle_file("A_7"), sheet_20}},
                     replaced(first.box.read("out/moodle.csv"), "feedback.)", "feedback.) Bye"));
  EXPECT_EQ(moodle_column(second, "Feedback comments")[0],
            "+1 for neatness Automatic feedback: q1: 10/10. q2: 10/10. (End of the automatic "
            "feedback.) Bye");
}

TEST(Moodle, ACommentKeepsToTheFeedbackLevel) {
  const GradedClass graded(
      Files{{moodle_file("A_7"), sheet_10}},
      {{"--moodle-worksheet", "Identifier,Grade,Feedback comments\nParticipant 7,,\n"}},
      "feedback: verdict\n" + two_endings);
  EXPECT_THAT(moodle_column(graded, "Feedback comments")[0], HasSubstr("q2: 0/10 (wrong)."));
}

TEST(Moodle, TheWorksheetSaysWhoIsLate) {
  const GradedClass graded(
      Files{{moodle_file("A_7"), sheet_20}, {moodle_file("B Late_8"), sheet_20}},
      {{"--adjust", "late: {factor: 0.5}"},
       {"--moodle-worksheet",
        "Identifier,Full name,Status,Grade\nParticipant 7,A,Submitted for "
        "grading - 2 hours late - ,\n"
        "Participant 8,B Late,Submitted for grading - Graded,\n"}});
  EXPECT_THAT(moodle_column(graded), ElementsAre("10", "20"));
}

TEST(Moodle, TypedTextIsReadAndFeedbackKeepsTheDownloadsId) {
  const GradedClass graded(Files{{"Très Bien_7_assignsubmission_onlinetext/onlinetext.html",
                                  "<p>answers:<br>&nbsp; q1: (0+1)*1</p>"}});
  EXPECT_THAT(graded.totals(), ElementsAre("Très Bien (7): 10"));
  EXPECT_THAT(graded.unzipped("moodle-feedback.zip"),
              ElementsAre(testing::Key("Très Bien_7_assignsubmission_onlinetext_feedback.html")));
}

TEST(Moodle, AReplacedGradeIsSaid) {
  EXPECT_THAT(with_worksheet({{moodle_file("A_7"), sheet_10}},
                             "Identifier,Full name,Grade\nParticipant 7,A,14.00\n")
                  .printed.err,
              HasSubstr("`A` (from 14.00 to 10)"));
}

TEST(Moodle, ASectionsFolderIsNoStudent) {
  EXPECT_THAT(GradedClass(Files{{"A/" + moodle_file("X_1"), "q1: (0+1)*1"},
                                {"A/" + moodle_file("Y_2"), "q2: (0+1)*1"},
                                {"b.yaml", sheet_0}})
                  .totals(),
              ElementsAre("A: 20?", "b: 0"));
}

}  // namespace
}  // namespace nerode::grader
