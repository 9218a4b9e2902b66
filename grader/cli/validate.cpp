#include <nlohmann/json.hpp>

#include "cli/inputs.hpp"
#include "course/validation.hpp"
#include "reports/json.hpp"
#include "reports/junit.hpp"

namespace nerode::grader {
namespace {

std::string validation_text(const Validation& validation, const Palette& palette) {
  std::string text;
  for (const Diagnostic& diagnostic : validation.diagnostics)
    text += as_text(diagnostic, palette);
  const auto faults = static_cast<std::size_t>(
      std::ranges::count(validation.diagnostics, Severity::error, &Diagnostic::severity));
  const std::string outcome = faults > 0
                                  ? palette.paint(Tone::bad, counted(faults, "fault"))
                                  : fmt::format("{} ({}, {})", palette.paint(Tone::good, "ok"),
                                                counted(validation.problems, "problem"),
                                                counted(validation.samples, "sample verdict"));
  return fmt::format("{}{}: {}\n", text, printable(validation.file), outcome);
}

Json validation_json(const Validation& validation) {
  Json diagnostics = Json::array();
  for (const Diagnostic& diagnostic : validation.diagnostics)
    diagnostics.push_back(diagnostic_json(diagnostic));
  return {{"file", validation.file},        {"title", validation.title},
          {"valid", validation.is_valid()}, {"problems", validation.problems},
          {"samples", validation.samples},  {"diagnostics", diagnostics}};
}

JunitSuite validation_suite(const Validation& validation) {
  JunitSuite suite{validation.file, {}};
  for (const Diagnostic& diagnostic : validation.diagnostics) {
    if (diagnostic.severity == Severity::error)
      suite.cases.push_back({diagnostic.location(), diagnostic.message, as_text(diagnostic, {})});
  }
  if (suite.cases.empty()) suite.cases.push_back({"is valid", "", validation_text(validation, {})});
  return suite;
}

}  // namespace

int validate_command(const Arguments& arguments, const Console& console) {
  std::vector<Validation> validations;
  validations.reserve(arguments.items.size());
  const auto samples = [](const Assignment& assignment) {
    return read_roster(folder_of(assignment.file) + "submissions", assignment.ids());
  };
  for (const std::string& path : arguments.items)
    validations.push_back(
        validate(assignment_file(path).string(), disk_access(), samples, grading_from(arguments)));
  const bool valid = std::ranges::all_of(validations, &Validation::is_valid);
  if (arguments.format == "json") {
    Json list = Json::array();
    for (const Validation& validation : validations)
      list.push_back(validation_json(validation));
    console.out << json_text({{"format", results_format}, {"valid", valid}, {"assignments", list}},
                             2)
                << "\n";
  } else if (arguments.format == "junit") {
    std::vector<JunitSuite> suites(validations.size());
    std::ranges::transform(validations, suites.begin(), validation_suite);
    console.out << junit_text(suites);
  } else {
    for (const Validation& validation : validations)
      console.out << validation_text(validation, console.out_palette);
  }
  return valid ? exit_all_well : exit_answer_is_no;
}

}  // namespace nerode::grader
