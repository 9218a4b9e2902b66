#include "formats/yaml/automaton_keys.hpp"

#include <map>

namespace nerode::grader {
namespace {

const std::map<std::string, Part>& part_spellings() {
  using enum Part;
  static const std::map<std::string, Part> spellings{
      {"states", states},
      {"alphabet", alphabet},
      {"inputalphabet", alphabet},
      {"inputsymbols", alphabet},
      {"sigma", alphabet},
      {"start", start},
      {"startstate", start},
      {"startstates", start},
      {"initial", start},
      {"initialstate", start},
      {"initialstates", start},
      {"init", start},
      {"q0", start},
      {"accept", accept},
      {"acceptstates", accept},
      {"acceptstate", accept},
      {"accepting", accept},
      {"acceptingstates", accept},
      {"final", accept},
      {"finalstates", accept},
      {"finalstate", accept},
      {"transitions", transitions},
      {"delta", transitions},
      // One letter keeps its case, since S and s are different things.
      {"Q", states},
      {"Σ", alphabet},
      {"s", start},
      {"F", accept},
      {"A", accept},
      {"δ", transitions}};
  return spellings;
}

}  // namespace

std::optional<Part> part_named(std::string_view key) {
  const auto found =
      part_spellings().find(character_count(key) == 1 ? std::string(key) : folded(key));
  return found == part_spellings().end() ? std::nullopt : std::optional(found->second);
}

bool has_automaton_keys(const Node& node) {
  return !node.is_set() && std::ranges::any_of(node.entries(), [](const Entry& entry) {
    const auto part = part_named(entry.key.text);
    return part && part != Part::alphabet;
  });
}

Keys automaton_keys() {
  return {{"states", "{}", "Optional. When given, any other name is an error."},
          Key{"start"}.needed(),
          Key{"accept", "{}", "The accepting states; [] if there are none."}.needed(),
          Key{"transitions", R"({"type": ["object", "array", "null"]})",
              "A row for each state, as in q0: {0: q1, 1: [q0, q2], ε: q3}."}
              .needed(),
          {"alphabet", schema::words, "The symbols, in order.", Key::Use::ignored},
          ignored_key(any_other_key)};
}

}  // namespace nerode::grader
