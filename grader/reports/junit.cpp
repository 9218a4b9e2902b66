#include "reports/junit.hpp"

#include <algorithm>
#include <pugixml.hpp>
#include <sstream>

namespace nerode::grader {
namespace {

void count_case(pugi::xml_node element, bool failed) {
  element.attribute("tests") = element.attribute("tests").as_int() + 1;
  element.attribute("failures") = element.attribute("failures").as_int() + (failed ? 1 : 0);
}

pugi::xml_node add_counted(pugi::xml_node parent, const char* tag, const std::string& name) {
  pugi::xml_node element = parent.append_child(tag);
  element.append_attribute("name") = printable(name).c_str();
  for (const char* count : {"tests", "failures", "errors"})
    element.append_attribute(count) = 0;
  return element;
}

}  // namespace

std::string junit_text(const std::vector<JunitSuite>& suites) {
  pugi::xml_document document;
  const pugi::xml_node root = add_counted(document, "testsuites", "nerode");
  for (const JunitSuite& suite : suites) {
    pugi::xml_node parent = add_counted(root, "testsuite", suite.name);
    for (const JunitCase& test : suite.cases) {
      count_case(root, !test.failure.empty());
      count_case(parent, !test.failure.empty());
      pugi::xml_node element = parent.append_child("testcase");
      element.append_attribute("classname") = printable(suite.name).c_str();
      element.append_attribute("name") = printable(test.name).c_str();
      if (test.failure.empty() && test.details.empty()) continue;
      pugi::xml_node body = element.append_child(test.failure.empty() ? "system-out" : "failure");
      if (!test.failure.empty()) body.append_attribute("message") = printable(test.failure).c_str();
      // XML cannot hold most control characters, even escaped.
      body.text() = printable_lines(test.details).c_str();
    }
  }
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

}  // namespace nerode::grader
