// Whose work it is. All of this comes from the names in a download and from the platform's own
// files, and never from what a student's file says of itself.
#pragma once

#include "text/strings.hpp"

namespace nerode::grader {

struct Identity {
  /// Unique in the class.
  std::string name;
  /// The name of the platform whose download it came from, if any.
  std::string platform;
  std::string platform_id;
  /// The name as it was given, which others may have too.
  std::string full_name;
  /// Usernames, addresses and student numbers.
  Strings handles;
  /// The people in the platform's worksheet who get this mark: one, or a group's members.
  std::vector<Identity> members;
  /// The same for all who handed in one piece of work together, and are graded each by their name.
  std::string team;
  bool is_late = false;
  /// What the platform wants a file of feedback to be called, if it takes one.
  std::string feedback_name;
  /// Why it is not certain whose work this is, and how to settle that. No mark is then written.
  std::string doubt;
  /// What the class list knows the student by, if there is a list.
  std::string listed_id;
  /// There is a list, and it does not show who this is.
  bool is_unlisted = false;
};

/// The words of a name in lower case, sorted, and without accents or punctuation. So a name matches
/// itself however a platform has turned it round or cleaned it up.
Strings words_of_name(std::string_view name);
/// The same words, joined in their own order.
std::string squeezed_name(std::string_view name);

}  // namespace nerode::grader
