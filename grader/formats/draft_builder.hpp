// Puts a draft together, for the formats in which a state has an id, and a name only for show.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "formats/draft.hpp"

namespace nerode::grader {

/// Its functions throw InputError.
class DraftBuilder {
 public:
  /// `help` is for ids that do not fit together, such as "save the file again from JFLAP".
  DraftBuilder(const Place& place, std::string help, Notes& notes)
      : draft{place}, help_(std::move(help)), notes_(notes) {}

  /// A state with a new id. Its name may be missing, or be another state's too.
  State declare(const Token& id, std::string name, bool accepts = false);
  /// For a reader that finds its states again by itself. No other state may have the name.
  State add_state(std::string name, Place place, bool accepts = false);
  State known(const Token& id) const;
  /// The state with this id, which is its name too. It is added if it is new.
  State state(std::string_view id, const Place& place);
  void add(State from, Token label, State to, LabelStyle style = LabelStyle::typed);
  /// `how_to_start` is the help if no state is a start.
  AutomatonDraft finish(const std::string& how_to_start);

  AutomatonDraft draft;

 private:
  std::string help_;
  Notes& notes_;
  std::unordered_map<std::string, State> ids_;
  std::unordered_set<std::string> names_;
};

/// Where states are not declared, a misspelt name is a new one. That is legal, so it is no error.
void warn_of_strangers(const AutomatonDraft& draft, Notes& notes);

}  // namespace nerode::grader
