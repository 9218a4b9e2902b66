// Nodes and arrows, as DOT, TikZ and Mermaid have them. None of the three knows what a start is, so
// the conventions for one are here.
#pragma once

#include <unordered_map>

#include "formats/draft.hpp"

namespace nerode::grader {

struct DrawnNode {
  Token id;
  /// What is printed in it, if that is not its id.
  std::optional<std::string> label;
  bool starts = false;
  bool accepts = false;
  /// It has no outline, or is only a point.
  bool is_unseen = false;
};

struct DrawnArrow {
  std::size_t from;
  std::size_t to;
  /// With no text, it is still the arrow's place.
  Token label;
};

struct Drawing {
  Place place;
  std::vector<DrawnNode> nodes;
  std::vector<DrawnArrow> arrows;
  std::unordered_map<std::string, std::size_t> numbers;
  /// Of all the labels.
  std::size_t bytes = 0;

  /// The number of the node with this id, which is added if it is new. Both throw InputError.
  std::size_t node(const Token& id);
  void add(std::size_t from, std::size_t to, Token label);
};

/// How the format marks each, for the messages.
struct DrawingHelp {
  const char* start;
  const char* accept;
  const char* label;
};

/// Throws InputError for an arrow with no label, unless it marks a start or an accepting state.
AutomatonDraft draft_of(const Drawing& drawing, const DrawingHelp& help, Notes& notes);

}  // namespace nerode::grader
