#include "report/json.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

namespace nerode::grader {
namespace {

/// An ordered map looks for its key on every insertion. These keys are known to be new.
void put(Json& object, std::string key, Json value) {
  object.get_ref<Json::object_t&>().emplace_back(std::move(key), std::move(value));
}

/// Growing an ordered map copies every value in it, so room is made first.
Json object_with_room(std::size_t fields) {
  Json object = Json::object();
  object.get_ref<Json::object_t&>().reserve(fields);
  return object;
}

Json diagnostics_json(const Diagnostics& diagnostics) {
  Json list = Json::array();
  for (const Diagnostic& diagnostic : diagnostics)
    list.push_back(diagnostic_json(diagnostic));
  return list;
}

Json one_or_list(Json list) { return list.size() == 1 ? std::move(list[0]) : std::move(list); }

Json row_json(const NamedNfa& machine, State q) {
  const Alphabet& alphabet = machine.nfa.alphabet();
  Json row = object_with_room(machine.nfa.moves(q).size());
  for (auto rest = machine.nfa.moves(q); !rest.empty();) {
    const Symbol a = rest.front().symbol;
    Json targets = Json::array();
    for (const Move& move : machine.nfa.moves(q, a))
      targets.push_back(machine.names[move.to]);
    rest = rest.subspan(targets.size());
    put(row, a == epsilon ? "" : alphabet.name(a), one_or_list(std::move(targets)));
  }
  return row;
}

void put_refutation(Json& json, const ProblemResult& result) {
  Json inputs = Json::array();
  for (const RefutingInput& input : result.inputs) {
    const auto* dfa = std::get_if<NamedNfa>(&input);
    inputs.push_back(dfa != nullptr ? automaton_json(*dfa) : Json(std::get<std::string>(input)));
  }
  if (!inputs.empty()) put(json, "input", one_or_list(std::move(inputs)));
  for (const auto& [name, value] : result.refutation) {
    json["refutation"][name] = std::visit([](const auto& part) { return Json(part); }, value);
  }
}

Json problem_json(const ProblemResult& result) {
  Json json = object_with_room(14);
  put(json, "id", result.id);
  put(json, "verdict", name_of(result.verdict));
  put(json, "score", result.score ? mark_json(*result.score) : Json());
  put(json, "points", mark_json(result.points));
  put(json, "explanation", result.explanation);
  put(json, "wrongly_accepted", result.wrongly_accepted);
  put(json, "wrongly_rejected", result.wrongly_rejected);
  put(json, "findings", result.findings);
  put(json, "hints", result.hints);
  if (!result.checked.empty()) put(json, "checked", result.checked);
  if (result.is_provisional()) put(json, "provisional", true);
  if (!result.doubt.empty()) put(json, "review", result.doubt);
  put_refutation(json, result);
  if (result.repair) {
    Json repair = object_with_room(4);
    put(repair, "edits", result.repair->edits);
    put(repair, "smallest", result.repair->smallest);
    put(repair, "automaton", automaton_json(result.repair->automaton));
    if (!result.repair->regex.empty()) put(repair, "regex", result.repair->regex);
    put(json, "repair", std::move(repair));
  }
  put(json, "diagnostics", diagnostics_json(result.diagnostics));
  return json;
}

}  // namespace

std::string json_text(const Json& json, int indent) {
  std::string text = json.dump(indent, ' ', false, Json::error_handler_t::replace);
  // JSON allows the later control characters as they are, but a terminal would obey them.
  if (!contains(text, "\xC2") && !contains(text, "\x7F") && !contains(text, "\xE2\x80") &&
      !contains(text, "\xE2\x81"))
    return text;
  Strings lines = split(text, '\n');
  std::ranges::transform(lines, lines.begin(), printable);
  return join(lines, "\n");
}

Json mark_json(double mark) {
  return mark == std::floor(mark) ? Json(static_cast<std::int64_t>(mark)) : Json(mark);
}

Json diagnostic_json(const Diagnostic& diagnostic) {
  // A diagnostic about a whole file is placed at its start, so that an editor can always go there.
  return {{"severity", name_of(diagnostic.severity)},
          {"message", diagnostic.sentence()},
          {"file", diagnostic.file},
          {"line", std::max<std::size_t>(diagnostic.line, 1)},
          {"column", std::max<std::size_t>(diagnostic.column, 1)}};
}

Json automaton_json(const NamedNfa& machine) {
  Json starts = Json::array();
  for (const State q : machine.nfa.starts())
    starts.push_back(machine.names[q]);
  Json accept = Json::array();
  Json transitions = object_with_room(machine.names.size());
  for (const State q : machine.nfa.states()) {
    if (machine.nfa.is_accepting(q)) accept.push_back(machine.names[q]);
    put(transitions, machine.names[q], row_json(machine, q));
  }
  Json json = object_with_room(5);
  put(json, "alphabet", machine.nfa.alphabet().names());
  put(json, "states", machine.names);
  put(json, "start", one_or_list(std::move(starts)));
  put(json, "accept", std::move(accept));
  put(json, "transitions", std::move(transitions));
  return json;
}

Json student_json(const StudentResult& result) {
  Json json = object_with_room(8);
  put(json, "format", results_format);
  put(json, "student", result.name);
  if (!result.platform_id.empty()) put(json, "platform_id", result.platform_id);
  put(json, "score", mark_json(result.score()));
  put(json, "points", mark_json(result.points()));
  if (result.is_provisional()) put(json, "provisional", true);
  Json problems = Json::array();
  for (const ProblemResult& problem : result.problems)
    problems.push_back(problem_json(problem));
  put(json, "problems", std::move(problems));
  put(json, "notices", diagnostics_json(result.notices));
  return json;
}

std::string class_json_opening(const Assignment& assignment) {
  return fmt::format(R"({{"format":{},"assignment":{},"students":[)", results_format,
                     json_text(assignment.title));
}

std::string class_json_entry(const StudentResult& result, bool is_first) {
  return (is_first ? "\n" : ",\n") + json_text(student_json(result));
}

std::string class_json_closing(const ClassSummary& summary) {
  Json notices = Json::array();
  for (const Notice& notice : summary.notices) {
    notices.push_back(diagnostic_json(notice.diagnostic));
    if (!notice.student.empty()) notices.back()["student"] = notice.student;
  }
  return "\n],\"notices\":" + json_text(notices) + "}\n";
}

}  // namespace nerode::grader
