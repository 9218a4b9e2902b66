#include "answer/state_names.hpp"

#include <algorithm>

#include "yaml/scanning.hpp"

namespace nerode::grader {
namespace {

/// Ways to write that there is no such transition, unless a state is called so.
bool means_no_state(std::string_view name) {
  return name.empty() || is_null_spelling(name) || name == "None" || name == "-" || name == "∅" ||
         name == "Ø";
}

std::string identity_to_depth(std::string_view name, std::size_t depth) {
  for (const char opener : {'{', '(', '['}) {
    if (auto members = depth > 0 ? members_of(name, opener) : std::nullopt) {
      for (std::string& member : *members) {
        member = identity_to_depth(member, depth - 1);
      }
      if (opener == '{') std::ranges::sort(*members);
      return opener + join(*members, ",") + name.back();
    }
  }
  const bool is_quoted = name.size() > 1 && name.front() == '"' && name.back() == '"' && depth < 4;
  name = is_quoted ? name.substr(1, name.size() - 2) : name;
  // A word processor turns some primes into curly quotes and leaves others.
  return std::ranges::all_of(name, is_ascii) ? std::string(name)
                                             : replaced(replaced(name, "’", "'"), "′", "'");
}

}  // namespace

std::optional<Strings> members_of(std::string_view name, char opener) {
  if (!name.starts_with(opener) || bracketed_length(name) != name.size()) {
    return std::nullopt;
  }
  const std::string_view inside = trimmed(name.substr(1, name.size() - 2));
  return inside.empty() ? Strings() : split_outside_brackets(inside, ',');
}

std::string name_identity(std::string_view name) {
  const bool is_plain =
      std::ranges::all_of(name, [](char c) { return is_letter(c) || is_digit(c); });
  return is_plain ? std::string(name) : identity_to_depth(trimmed(name), 4);
}

bool StateNames::knows(std::string_view name) const {
  return numbers_.contains(name_identity(name));
}

void StateNames::declare(const Token& name) {
  if (knows(name.text)) {
    notes_.warn(name.place, code(name.text) + " is listed twice among the states",
                "it is one state");
  }
  one(name);
}

State StateNames::one(const Token& name) {
  std::string identity = name_identity(name.text);
  if (const auto found = numbers_.find(identity); found != numbers_.end()) {
    return found->second;
  }
  if (closed_) {
    Strings names(states_.size());
    std::ranges::transform(states_, names.begin(), &DraftState::name);
    fail(name.place, code(name.text) + " is not one of the states",
         did_you_mean(name.text, names,
                      "add it to `states`, or use " + listed_as_code(names, "or")));
  }
  states_.push_back({std::string(trimmed(name.text)), name.place});
  return numbers_.emplace(std::move(identity), to_state(states_.size() - 1)).first->second;
}

bool StateNames::is_one_name(std::string_view text) const {
  if (knows(text)) return true;
  const auto members = braces_ == Braces::one_state ? members_of(text, '{') : std::nullopt;
  return members && !members->empty() && !is_one_of(members->front()[0], "{(");
}

std::vector<Token> StateNames::names_in(const Token& text) const {
  if (is_one_name(text.text)) return {text};
  if (means_no_state(trimmed(text.text))) return {};
  Strings pieces = members_of(text.text, '{').value_or(split_outside_brackets(text.text, ','));
  if (pieces.size() == 1 && contains(pieces[0], " ")) {
    const Strings words = split_outside_brackets(pieces[0], ' ');
    if (std::ranges::all_of(words,
                            [&](const std::string& word) { return word.empty() || knows(word); }))
      pieces = words;
  }
  std::vector<Token> names;
  for (const std::string& piece : pieces) {
    if (!piece.empty()) names.push_back({piece, text.place});
  }
  return names;
}

std::vector<Token> StateNames::names_in(const Node& node) const {
  if (node.is_empty()) return {};
  if (node.is_scalar()) return names_in(Token{node.text, node.place});
  if (const auto typed = node.as_typed(); typed && is_one_name(typed->text)) return {*typed};
  if (!node.is_list() && !node.is_set()) {
    fail(node.place, "expected a state or a list of states, but found keys and values",
         "check the indentation; several states are written `[q1, q2]`");
  }
  std::vector<Token> names;
  for (std::size_t i = 0; i < node.items.size(); i += node.is_list() ? 1 : 2) {
    std::ranges::move(names_in(node.items[i]), std::back_inserter(names));
  }
  return names;
}

std::vector<State> StateNames::several(const Node& node) {
  if (const auto known = node.is_scalar() ? numbers_.find(node.text) : numbers_.end();
      known != numbers_.end())
    return {known->second};
  std::vector<State> found;
  for (const Token& name : names_in(node)) {
    found.push_back(one(name));
  }
  return found;
}

bool StateNames::knows_all(const Node& node) const {
  if (node.is_map() && !node.is_set()) {
    return false;
  }
  return std::ranges::all_of(names_in(node), [&](const Token& name) { return knows(name.text); });
}

}  // namespace nerode::grader
