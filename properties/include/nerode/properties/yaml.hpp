// Values as YAML that `nerode` reads back.
#pragma once

#include <nerode/engine/nfa.hpp>
#include <nerode/engine/regex.hpp>

namespace nerode::properties {

/// The text as a scalar, in quotes unless it is plain to every reader of YAML.
std::string yaml_scalar(std::string_view text);
std::string yaml_list(const std::vector<std::string>& items);

/// `names` has one distinct name a state. If it is empty, they are q0, q1, and so on.
std::string to_yaml(const Nfa& nfa, std::vector<std::string> names = {});
std::string to_yaml(const Regex& regex, const Alphabet& alphabet);

}  // namespace nerode::properties
