#include "formats/draft_builder.hpp"

#include "text/limits.hpp"

namespace nerode::grader {

State DraftBuilder::declare(const Token& id, std::string name, bool accepts) {
  const State q = to_state(draft.states.size());
  if (!ids_.emplace(id.text, q).second)
    fail(id.place, fmt::format("two states have the id {}", code(id.text)), mend_);
  if (q >= limits::nodes)
    fail(id.place, "the automaton is past the limit of 1,000,000 states", "make it smaller");
  if (name.empty()) name = to_number(id.text) ? "q" + id.text : id.text;
  if (names_.contains(name))
    notes_.note(
        id.place,
        fmt::format("two states are called {}, so they are told apart by their ids", code(name)));
  while (!names_.insert(name).second)
    name += "#" + id.text;
  draft.states.push_back({name, id.place, accepts});
  return q;
}

State DraftBuilder::known(const Token& id) const {
  const auto found = ids_.find(id.text);
  if (found == ids_.end())
    fail(id.place, fmt::format("no state has the id {}", code(id.text)), mend_);
  return found->second;
}

State DraftBuilder::state(std::string_view id, const Place& place) {
  const std::string name(id);
  const auto found = ids_.find(name);
  return found != ids_.end() ? found->second : declare({name, place}, name);
}

void DraftBuilder::add(State from, Token label, State to, LabelStyle style) {
  if (draft.transitions.size() == limits::nodes)
    fail(label.place, "the automaton is past the limit of 1,000,000 transitions",
         "make it smaller");
  draft.transitions.push_back({from, std::move(label), to, style});
}

AutomatonDraft DraftBuilder::finish(const std::string& how_to_start) {
  if (draft.starts.empty()) fail(draft.place, "the automaton has no start state", how_to_start);
  return std::move(draft);
}

}  // namespace nerode::grader
