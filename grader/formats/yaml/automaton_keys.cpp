#include "formats/yaml/automaton_keys.hpp"

#include <map>

namespace nerode::grader {
namespace {

/// In the order of `Part`, and `folded`. One letter keeps its case, since S and s are different
/// things.
constexpr std::array spellings_of_parts{
    "states Q", "alphabet inputalphabet inputsymbols sigma Σ",
    "start startstate startstates initial initialstate initialstates init q0 s",
    "accept acceptstates acceptstate accepting acceptingstates final finalstates finalstate F A",
    "transitions delta δ"};

std::map<std::string, Part> part_spellings() {
  std::map<std::string, Part> parts;
  for (std::size_t part = 0; part < spellings_of_parts.size(); ++part)
    for (const std::string& spelling : split(spellings_of_parts.at(part), ' '))
      parts[spelling] = static_cast<Part>(part);
  return parts;
}

}  // namespace

std::optional<Part> part_named(std::string_view key) {
  static const auto parts = part_spellings();
  const auto found = parts.find(character_count(key) == 1 ? std::string(key) : folded(key));
  return found == parts.end() ? std::nullopt : std::optional(found->second);
}

bool is_remark_key(std::string_view key) {
  return is_among(
      folded(key),
      "name title description comment comments note notes explanation reasoning author student "
      "date id problem question type kind format version $schema language deterministic meta "
      "metadata layout position positions coordinates test tests testcases examples");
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
