// The grader's tests call the command as a user would, in a folder of their own.
#pragma once

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "reports/json.hpp"
#include "system/disk.hpp"

namespace nerode::grader {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

struct Printed {
  int status;
  std::string out;
  std::string err;

  Json json() const { return Json::parse(out); }
};

Printed nerode(const Strings& arguments);

using Files = std::map<std::string, std::string>;

class Sandbox {
 public:
  explicit Sandbox(const Files& files = {});
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  std::string operator/(const std::string& path) const { return (root_ / path).string(); }
  std::string write(const std::string& path, const std::string& bytes) const;
  std::string read(const std::string& path) const;
  bool has(const std::string& path) const { return fs::exists(root_ / path); }

  /// Grades the folder or zip `students` against `assignment.yaml`.
  Printed grade(const Strings& flags = {}, const std::string& students = "class") const;

 private:
  fs::path root_;
};

std::string bytes_of(const fs::path& file);
std::string zip_of(const Files& files);

/// An assignment over {0, 1} with one problem, `p`, worth 10 points.
std::string assignment_with(const std::string& keys);

/// All that `validate` prints for such an assignment.
std::string remarks_on(const std::string& keys);

/// The instructor's view of one answer. `keys` are the problem's, as in a flow map.
Json judged(const std::string& keys, const std::string& answer, const Strings& flags = {});

/// The same for many answers, with the assignment read once.
std::vector<Json> all_judged(const std::string& keys, const Strings& answers,
                             const Strings& flags = {});

/// Everything that a result says in words, as one text.
std::string said(const Json& result);

/// An assertion that shows the whole result if the verdict is another or `saying` is not said.
testing::AssertionResult is(const std::string& verdict, const Json& result,
                            const std::string& saying = "");

void expect_all(const std::string& verdict, const std::string& problem, const Strings& answers,
                const std::string& saying = "");

/// Each text is right for the problem, alone in a file and as a block on the answer sheet.
void expect_right_in_both_places(const std::string& problem, const Strings& texts);
/// Each text is `unreadable`, with the words that it is paired with.
void expect_refusals(const std::string& problem, const Files& causes);
/// What `compare` prints for the text and a regex, with no alphabet given.
Printed compared(const std::string& text, const std::string& regex);

/// Problems `q1` and `q2`, of 10 points each, ask for the words that end in 1. All or nothing.
inline const std::string two_endings =
    "title: HW\nalphabet: [0, 1]\nproblems:\n"
    "  - {id: q1, type: regex, points: 10, credit: all_or_nothing, reference: '(0+1)*1'}\n"
    "  - {id: q2, type: regex, points: 10, credit: all_or_nothing, reference: '(0+1)*1'}\n";
/// Sheets for it, named for their totals.
inline const std::string sheet_20 = "answers:\n  q1: (0+1)*1\n  q2: (0+1)*1\n";
inline const std::string sheet_10 = "answers:\n  q1: (0+1)*1\n  q2: (0+1)*0\n";
inline const std::string sheet_0 = "answers:\n  q1: (0+1)*0\n  q2: (0+1)*0\n";

/// A class's zip, graded into `out`.
struct GradedClass {
  /// Each of `inputs` is a flag, and the text of the file that it takes.
  explicit GradedClass(const Files& download, const Files& inputs = {},
                       const std::string& assignment = two_endings);

  /// "name (id): 10", with "?" after a provisional total.
  Strings totals() const;
  /// The files of a zip in `out`.
  Files unzipped(const std::string& name) const;

  Sandbox box;
  Printed printed;
};

/// The words with an even number of 0s: the problem, a right answer, and one with a slip.
inline const std::string even_zeros = "type: dfa, reference: '1*(01*01*)*'";
inline const std::string right_dfa =
    "start: e\naccept: [e]\ntransitions:\n  e: {0: o, 1: e}\n  o: {0: e, 1: o}\n";
inline const std::string slipped_dfa =
    "start: e\naccept: [e]\ntransitions:\n  e: {0: o, 1: e}\n  o: {0: e, 1: e}\n";

}  // namespace nerode::grader
