#include "formats/draft_builder.hpp"

#include "text/limits.hpp"

namespace nerode::grader {

State DraftBuilder::declare(const Token& id, std::string name, bool accepts) {
  if (!ids_.emplace(id.text, to_state(draft.states.size())).second)
    fail(id.place, fmt::format("two states have the id {}", code(id.text)), help_);
  if (name.empty()) name = to_number(id.text) ? "q" + id.text : id.text;
  if (names_.contains(name))
    notes_.note(id.place,
                fmt::format("two states are called {}, so their ids are used to identify them",
                            code(name)));
  while (!names_.insert(name).second)
    name += "#" + id.text;
  return add_state(std::move(name), id.place, accepts);
}

State DraftBuilder::add_state(std::string name, Place place, bool accepts) {
  if (draft.states.size() >= limits::nodes)
    fail(place, "the automaton is over the limit of 1,000,000 states", "make it smaller");
  draft.states.emplace_back(std::move(name), std::move(place), accepts);
  return to_state(draft.states.size() - 1);
}

State DraftBuilder::known(const Token& id) const {
  const auto found = ids_.find(id.text);
  if (found == ids_.end())
    fail(id.place, fmt::format("no state has the id {}", code(id.text)), help_);
  return found->second;
}

State DraftBuilder::state(std::string_view id, const Place& place) {
  const std::string name(id);
  const auto found = ids_.find(name);
  return found != ids_.end() ? found->second : declare({name, place}, name);
}

void DraftBuilder::add(State from, Token label, State to, LabelStyle style) {
  if (draft.transitions.size() == limits::nodes)
    fail(label.place, "the automaton is over the limit of 1,000,000 transitions",
         "make it smaller");
  draft.transitions.emplace_back(from, std::move(label), to, style);
}

AutomatonDraft DraftBuilder::finish(const std::string& how_to_start) {
  if (draft.starts.empty()) fail(draft.place, "the automaton has no start state", how_to_start);
  return std::move(draft);
}

void warn_of_strangers(const AutomatonDraft& draft, Notes& notes) {
  constexpr std::size_t most_compared = 100;
  if (draft.transitions.empty()) return;
  std::vector<bool> entered(draft.states.size());
  std::vector<bool> left(draft.states.size());
  for (const DraftTransition& transition : draft.transitions)
    entered[transition.to] = left[transition.from] = true;
  Strings names;
  for (std::size_t q = 0; q < std::min(draft.states.size(), most_compared); ++q)
    if (left[q] || entered[q]) names.push_back(draft.states[q].name);
  for (std::size_t q = 0, seen = 0; q < draft.states.size() && seen < most_compared; ++q) {
    const auto& [name, place, accepts] = draft.states[q];
    if (left[q] && entered[q]) continue;
    ++seen;
    const auto twin = std::ranges::find_if(names, [&](const std::string& other) {
      return other != name && folded(other) == folded(name);
    });
    const bool is_trap =
        contains_any(lower_case(name), {"dead", "trap", "sink", "err", "rej", "fail", "∅", "{}"});
    if (!left[q] && !entered[q])
      notes.warn(place, code(name) + " is not in any transition",
                 did_you_mean(name, names, "check its spelling"));
    else if (!left[q] && twin != names.end())
      notes.warn(place, code(name) + " was read as a state of its own, with no transitions",
                 "did you mean " + code(*twin) + "?");
    else if (!left[q] && !accepts && !is_trap)
      notes.note(place,
                 code(name) + " has no transitions and does not accept, so it is a dead state",
                 "if you did not mean that, check its spelling");
    else if (left[q] && std::ranges::count(draft.starts, q) == 0)
      notes.note(place, "no transition leads to " + code(name));
  }
}

}  // namespace nerode::grader
