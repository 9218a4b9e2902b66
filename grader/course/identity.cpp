#include "course/identity.hpp"

#include "text/unicode.hpp"

namespace nerode::grader {
namespace {

Strings words_in_order(std::string_view name) {
  std::string plain = without_case_or_accents(name);
  // One platform drops an apostrophe, and another keeps it.
  for (const char* apostrophe : {"'", "’"})
    plain = replaced(plain, apostrophe, "");
  for (char& c : plain)
    if (is_ascii(c) && !is_letter(c) && !is_digit(c)) c = ' ';
  return mapped(words_in(plain), [](std::string_view word) { return std::string(word); });
}

}  // namespace

Strings words_of_name(std::string_view name) {
  Strings words = words_in_order(name);
  std::ranges::sort(words);
  return words;
}

std::string squeezed_name(std::string_view name) { return join(words_in_order(name), ""); }

}  // namespace nerode::grader
