#include "problems/claims/conditions.hpp"

#include "logic/set_parser.hpp"
#include "logic/statements.hpp"

namespace nerode::grader {
namespace {

/// Where the word that joins the two sides ends, if it is written there and outside all brackets.
std::optional<std::size_t> end_of_and(const Formula& both, std::string_view text) {
  const std::string_view before = text.substr(0, both.offset);
  const auto times = [&](char c) { return std::ranges::count(before, c); };
  if (both.op != Op::both || both.operands.size() != 2 || times('(') != times(')'))
    return std::nullopt;
  for (const std::string_view word : {"and", "but", "∧", "&&", ",", "\\land", "\\wedge"})
    if (text.substr(before.size()).starts_with(word)) return before.size() + word.size();
  return std::nullopt;
}

void add_demands(const Formula& formula, std::string_view text, std::size_t begin,
                 std::vector<Demand>& demands) {
  if (const auto end = end_of_and(formula, text); end && formula.offset > begin) {
    add_demands(formula.operands[0], text.substr(0, formula.offset), begin, demands);
    add_demands(formula.operands[1], text, *end, demands);
  } else {
    demands.push_back({std::string(trimmed(text.substr(begin))), formula});
  }
}

}  // namespace

bool holds_of(const Formula& statement, const logic::Given& given, const Budget& budget) {
  try {
    return logic::is_true(statement, given, budget);
  } catch (const logic::Error& error) {
    throw Undecidable(std::string("the statement cannot be decided for these values, since ") +
                      error.what());
  }
}

std::string shown_by(const Formula& statement, const logic::Given& given, const Budget& budget) {
  try {
    const std::string why = logic::why_false(statement, given, budget.renewed());
    return why.empty() ? "" : ": " + why;
  } catch (const logic::Error&) {
    return "";
  } catch (const BudgetExceeded&) {
    return "";
  }
}

std::vector<Demand> demands_in(const WrittenSet& condition, const logic::Given& given) {
  std::vector<Demand> demands;
  add_demands(*condition.formula, condition.line.text, 0, demands);
  for (Demand& demand : demands) {
    Formula every = logic::sorted("for all", demand.formula.offset);
    for (const Formula* name : logic::open_names(demand.formula, given)) {
      if (name->sort == Sort::language)
        fail(condition.line.place_of(name->offset), "there is no language " + code(name->text),
             "list it under `give`, or under `define`");
      every.operands.push_back(*name);
    }
    if (every.operands.empty()) continue;
    every.operands.push_back(std::move(demand.formula));
    demand.formula = std::move(every);
  }
  return demands;
}

logic::Given defined_for(const WrittenSet& statement) {
  try {
    return statement.given({}, Budget());
  } catch (const BudgetExceeded&) {
    fail(statement.line.place, "a language that this names is too large to build",
         "describe it more simply");
  }
}

}  // namespace nerode::grader
