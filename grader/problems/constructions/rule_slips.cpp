#include "problems/constructions/rule_slips.hpp"

namespace nerode::grader {
namespace {

/// Where each numeral, and each use of the parameter, begins and ends.
std::vector<std::pair<std::size_t, std::size_t>> numbers_in(const std::string& text,
                                                            const std::string& parameter) {
  std::vector<std::pair<std::size_t, std::size_t>> found;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = std::max(end, begin + 1)) {
    for (end = begin; end < text.size() && (is_letter(text[end]) || is_digit(text[end]));)
      ++end;
    const std::string word = text.substr(begin, end - begin);
    if (word == parameter || to_number(word)) found.emplace_back(begin, end);
  }
  return found;
}

Strings texts_near(const std::string& text, const std::string& parameter) {
  Strings near;
  for (const auto& [begin, end] : numbers_in(text, parameter)) {
    const std::string word = text.substr(begin, end - begin);
    for (const std::string& other :
         {"(" + word + "+1)", "(" + word + "-1)", std::string("0"), std::string("1"), parameter})
      if (other != word) near.push_back(text.substr(0, begin) + other + text.substr(end));
  }
  if (const std::size_t dots = text.find(".."); dots != std::string::npos)
    for (const char* step : {"+1", "-1"})
      near.push_back(text.substr(0, dots) + step + text.substr(dots) + step);
  if (const std::size_t arrow = text.find("->"), mod = text.rfind(" mod ");
      mod != std::string::npos && arrow < mod)
    near.push_back(text.substr(0, arrow + 2) + "(" + text.substr(arrow + 2, mod - arrow - 2) + ")" +
                   text.substr(mod));
  return near;
}

bool any_slip_within(Node& part, const Node& whole, const std::string& parameter,
                     const std::function<bool(const Node&)>& fits) {
  const std::string own = part.text;
  const bool found = std::ranges::any_of(texts_near(own, parameter), [&](const std::string& other) {
    part.text = other;
    return fits(whole);
  });
  part.text = own;
  return found || std::ranges::any_of(part.items, [&](Node& item) {
           return any_slip_within(item, whole, parameter, fits);
         });
}

}  // namespace

bool any_one_slip_from(const Node& rules, const std::string& parameter,
                       const std::function<bool(const Node&)>& fits) {
  Node changed = rules;
  return any_slip_within(changed, changed, parameter, fits);
}

}  // namespace nerode::grader
