#include <nlohmann/json.hpp>

#include "cli/inputs.hpp"
#include "course/validation.hpp"
#include "problems/runs.hpp"
#include "reports/json.hpp"
#include "reports/junit.hpp"

namespace nerode::grader {
namespace {

std::string references_text(const Validation& validation) {
  if (validation.references.empty()) return "";
  std::vector<Strings> rows{{"reference", "states", "first words in", "first words out"}};
  for (const auto& [id, glimpse] : validation.references) {
    rows.push_back({id + (glimpse.given.empty() ? "" : ", on " + glimpse.given),
                    glimpse.states ? std::to_string(*glimpse.states) : "-",
                    word_list(glimpse.in, glimpse.alphabet),
                    word_list(glimpse.out, glimpse.alphabet)});
  }
  return as_columns(rows);
}

Json reference_json(const std::pair<std::string, Glimpse>& reference) {
  const auto& [id, glimpse] = reference;
  return {{"problem", id},
          {"given", glimpse.given.empty() ? Json() : Json(glimpse.given)},
          {"minimal_states", glimpse.states ? Json(*glimpse.states) : Json()},
          {"first_accepted", spelt(glimpse.in, glimpse.alphabet)},
          {"first_rejected", spelt(glimpse.out, glimpse.alphabet)}};
}

std::string validation_text(const Validation& validation, const Palette& palette) {
  std::string text = references_text(validation);
  for (const Diagnostic& diagnostic : validation.diagnostics)
    text += as_text(diagnostic, palette);
  const std::size_t faults = error_count(validation.diagnostics);
  const std::string outcome = faults > 0
                                  ? palette.paint(Tone::bad, counted(faults, "fault"))
                                  : fmt::format("{} ({}, {})", palette.paint(Tone::good, "ok"),
                                                counted(validation.problems, "problem"),
                                                counted(validation.samples, "sample verdict"));
  return fmt::format("{}{}: {}\n", text, printable(validation.file), outcome);
}

Json validation_json(const Validation& validation) {
  return {{"file", validation.file},
          {"title", validation.title},
          {"valid", validation.is_valid()},
          {"problems", validation.problems},
          {"samples", validation.samples},
          {"references", mapped(validation.references, reference_json)},
          {"diagnostics", mapped(validation.diagnostics, diagnostic_json)}};
}

JunitSuite validation_suite(const Validation& validation) {
  JunitSuite suite{validation.file, {}};
  for (const Diagnostic& diagnostic : validation.diagnostics)
    if (diagnostic.severity == Severity::error)
      suite.cases.push_back({diagnostic.location(), diagnostic.message, as_text(diagnostic, {})});
  if (suite.cases.empty()) suite.cases.push_back({"is valid", "", validation_text(validation, {})});
  return suite;
}

}  // namespace

int validate_command(const Arguments& arguments, const Console& console) {
  const auto samples = [](const Assignment& assignment) {
    return read_roster(folder_of(assignment.file) + "submissions", {assignment.ids()});
  };
  const auto validations = mapped(arguments.items, [&](const std::string& path) {
    return validate(assignment_file(path).string(), disk_access(), samples,
                    grading_from(arguments));
  });
  const bool valid = std::ranges::all_of(validations, &Validation::is_valid);
  if (arguments.format == "json") {
    const Json list = mapped(validations, validation_json);
    console.out << json_text({{"format", results_format}, {"valid", valid}, {"assignments", list}},
                             2)
                << "\n";
  } else if (arguments.format == "junit") {
    console.out << junit_text(mapped(validations, validation_suite));
  } else {
    for (const Validation& validation : validations)
      console.out << validation_text(validation, console.out_palette);
  }
  return valid ? exit_all_well : exit_answer_is_no;
}

}  // namespace nerode::grader
