// The files that the platforms import.
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

TEST(Imports, CanvasGetsIdsAndNoProvisionalGrade) {
  const Sandbox box({{"assignment.yaml", "title: HW\n" + assignment_with(even_zeros)},
                     {"class/right_7_1_p.yaml", right_dfa},
                     {"class/unsure_8_2_p.yaml", right_dfa},
                     {"class/unsure_8_3_p_other.yaml", slipped_dfa}});
  box.grade({"--out", box / "out"});
  EXPECT_EQ(box.read("out/canvas.csv"), "Student,ID,Section,HW\r\nright,7,,10\r\nunsure,8,,\r\n");
  EXPECT_THAT(box.read("out/grades.csv"), HasSubstr("unsure,,10,\r\n"));
  for (const char* page : {"out/index.html", "out/feedback/unsure.html"})
    EXPECT_THAT(box.read(page), HasSubstr("provisional"));
}

TEST(Imports, MoodlesWorksheetIsFilledInAndOtherwiseKept) {
  const Sandbox box({{"assignment.yaml", assignment_with(even_zeros)},
                     {"class/One Slip_7_assignsubmission_file/p.yaml", slipped_dfa},
                     {"class/No Row_9_assignsubmission_file/p.yaml", right_dfa}});
  const auto filled = [&](const std::string& worksheet) {
    const Printed printed =
        box.grade({"--out", box / "out", "--moodle-worksheet", box.write("w.csv", worksheet)});
    EXPECT_THAT(printed.err, HasSubstr("no row for `No Row`"));
    return box.read("out/moodle.csv").substr(3);
  };
  EXPECT_EQ(filled("Identifier,Full name,Grade,Maximum Grade,Last modified (grade)\nParticipant "
                   "7,\"Slip, One\",,10.00,-\nParticipant 8,Absent,3,10.00,-\n"),
            "Identifier,Full name,Grade,Maximum Grade,Last modified (grade)\r\nParticipant "
            "7,\"Slip, One\",6.67,10.00,-\r\nParticipant 8,Absent,3,10.00,-\r\n");
  EXPECT_EQ(filled("ID;Bewertung;Bestwertung\nTeilnehmer/in7;;100,00\n"),
            "ID;Bewertung;Bestwertung\r\nTeilnehmer/in7;\"66,7\";\"100,00\"\r\n");
  EXPECT_EQ(
      box.grade({"--out", box / "out", "--moodle-worksheet", box.write("w.csv", "a,b\n1,2\n")})
          .status,
      2);
}

}  // namespace

}  // namespace nerode::grader
