#include <algorithm>
#include <nerode/engine/regex_syntax.hpp>
#include <nerode/properties/yaml.hpp>
#include <set>

namespace nerode::properties {
namespace {

bool is_plain(std::string_view text) {
  static const std::set<std::string_view> retyped{
      "null", "Null", "NULL", "true", "True", "TRUE", "false", "False", "FALSE", "yes", "Yes",
      "YES",  "no",   "No",   "NO",   "on",   "On",   "ON",    "off",   "Off",   "OFF"};
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  const auto is_word_character = [&](char c) {
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  };
  return !text.empty() && std::ranges::all_of(text, is_word_character) && !retyped.contains(text) &&
         (text.size() == 1 || !is_digit(text.front()));
}

std::string one_or_list(const std::vector<std::string>& items) {
  return items.size() == 1 ? yaml_scalar(items.front()) : yaml_list(items);
}

std::string row_of(const Nfa& nfa, State q, const std::vector<std::string>& names) {
  std::string row;
  for (auto rest = nfa.moves(q); !rest.empty();) {
    const Symbol a = rest.front().symbol;
    std::vector<std::string> targets;
    for (const Move& move : nfa.moves(q, a))
      targets.push_back(names[move.to]);
    const char* empty_word = nfa.alphabet().find("ε") ? "\"\"" : "ε";
    row += row.empty() ? "" : ", ";
    row += a == epsilon ? empty_word : yaml_scalar(nfa.alphabet().name(a));
    row += ": " + one_or_list(targets);
    rest = rest.subspan(targets.size());
  }
  return "{" + row + "}";
}

}  // namespace

std::string yaml_scalar(std::string_view text) {
  if (is_plain(text)) return std::string(text);
  constexpr std::string_view hex = "0123456789ABCDEF";
  std::string quoted = "\"";
  for (std::size_t i = 0; i < text.size(); ++i) {
    // The second block of control characters takes two bytes in UTF-8.
    const bool is_c1 = text[i] == '\xC2' && i + 1 < text.size() && (text[i + 1] & 0xE0) == 0x80;
    const auto byte = static_cast<unsigned char>(text[is_c1 ? ++i : i]);
    if (is_c1 || byte < 0x20 || byte == 0x7F) {
      quoted += {'\\', 'u', '0', '0', hex[byte / 16], hex[byte % 16]};
    } else {
      quoted += byte == '"' || byte == '\\' ? "\\" : "";
      quoted += text[i];
    }
  }
  return quoted + '"';
}

std::string yaml_list(const std::vector<std::string>& items) {
  std::string list;
  for (const std::string& item : items)
    list += (list.empty() ? "" : ", ") + yaml_scalar(item);
  return "[" + list + "]";
}

std::string to_yaml(const Nfa& nfa, std::vector<std::string> names) {
  while (names.size() < nfa.size())
    names.push_back("q" + std::to_string(names.size()));
  std::vector<std::string> starts;
  for (const State q : nfa.starts())
    starts.push_back(names[q]);
  std::vector<std::string> accepting;
  std::string rows;
  for (const State q : nfa.states()) {
    if (nfa.is_accepting(q)) accepting.push_back(names[q]);
    rows += "\n  " + yaml_scalar(names[q]) + ": " + row_of(nfa, q, names);
  }
  if (starts.empty()) {
    // A file without a start is taken for a slip, so give it one that leads nowhere.
    std::string idle = "no_start";
    while (std::ranges::count(names, idle) > 0)
      idle += '_';
    starts = {idle};
    names.push_back(idle);
    rows += "\n  " + idle + ": {}";
  }
  return "alphabet: " + yaml_list(nfa.alphabet().names()) + "\nstates: " + yaml_list(names) +
         "\nstart: " + one_or_list(starts) + "\naccept: " + yaml_list(accepting) +
         "\ntransitions:" + rows + "\n";
}

std::string to_yaml(const Regex& regex, const Alphabet& alphabet) {
  return "alphabet: " + yaml_list(alphabet.names()) +
         "\nregex: " + yaml_scalar(to_string(regex, alphabet)) + "\n";
}

}  // namespace nerode::properties
