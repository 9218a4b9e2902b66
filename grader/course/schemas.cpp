// Those of assignments and submissions are made from the keys that their readers declare.
#include "course/schemas.hpp"

#include <nlohmann/json.hpp>

#include "course/assignment.hpp"
#include "formats/formats.hpp"
#include "problems/list.hpp"
#include "text/assets.hpp"

namespace nerode::grader {
namespace {

Json object_of(const Keys& keys) { return Json::parse(schema::object(keys)); }

Json problem_schema() {
  Json problem = object_of(common_problem_keys() + Keys{ignored_key(any_other_key)});
  for (const ProblemType& type : problem_types()) {
    Json keys = object_of(keys_called(names_of(common_problem_keys())) + type.keys);
    const Strings names = names_of(type.keys);
    if (std::ranges::count(names, "reference") > 0 && std::ranges::count(names, "given") > 0)
      keys["anyOf"] = Json::parse(R"([{"required": ["reference"]}, {"required": ["given"]}])");
    problem["allOf"].push_back(
        {{"if", {{"properties", {{"type", {{"const", type.name}}}}}}}, {"then", keys}});
  }
  return problem;
}

std::string answer_schema() {
  // The keys of an example are its problem's own names, which are short.
  Strings forms{schema::words, R"({"type": "object", "propertyNames": {"maxLength": 3}})",
                schema::object({Key{"words"}.needed()})};
  for (const ProblemType& type : problem_types()) {
    if (type.answer_keys.empty()) continue;
    const std::string form = schema::object(type.answer_keys);
    if (std::ranges::count(forms, form) == 0) forms.push_back(form);
  }
  return schema::or_blank(schema::any_of(forms));
}

}  // namespace

std::string schema_of(const std::string& kind) {
  if (kind == "results") return asset("results.schema.json");
  Json json{{"$schema", "http://json-schema.org/draft-07/schema#"}};
  Json definitions{
      {"text",
       {{"description", "Always read as text: 01, no and null are not retyped."},
        {"type", {"string", "number", "boolean"}}}},
      {"words", Json::parse(schema::any_of({schema::list_of(schema::text), schema::text}))}};
  if (kind == "assignment") {
    json["title"] = "A nerode assignment";
    json.update(object_of(assignment_keys()));
    definitions["problem"] = problem_schema();
    definitions["automaton"] = object_of(automaton_keys());
    definitions["language"] = Json::parse(
        schema::any_of({schema::text, schema::automaton, schema::object(language_keys())}));
  } else {
    json["title"] = "A nerode answer sheet";
    json["description"] = "The usual spellings. nerode itself reads many more.";
    json.update(object_of(
        {Key{"answers", schema::map_of(answer_schema())}.needed(), ignored_key(any_other_key)}));
  }
  json["definitions"] = definitions;
  return json_text(json, 2) + "\n";
}

}  // namespace nerode::grader
