// The grader, for other programs. Results are the JSON that the command prints, whose fields are
// kept from release to release; the grader's own types are not installed.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <memory>
#include <string>
#include <vector>

namespace nerode::grader {

struct Assignment;

/// An assignment with its references prepared. Any number of threads may grade with one.
class Grader {
 public:
  /// Throws std::runtime_error, whose message has the file, the place, the cause and the mend.
  explicit Grader(const std::filesystem::path& assignment);

  /// One student's file, folder or zip, as `nerode check --format json` prints it: only what the
  /// feedback level allows. Throws std::runtime_error if there is no such submission.
  std::string check(const std::filesystem::path& submission) const;

 private:
  std::shared_ptr<const Assignment> assignment_;
};

/// Runs `nerode` with these arguments in this process, and returns its exit status.
int run_command_line(const std::vector<std::string>& arguments, std::ostream& out,
                     std::ostream& err);

}  // namespace nerode::grader
