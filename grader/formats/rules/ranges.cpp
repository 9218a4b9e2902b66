#include "formats/rules/construction.hpp"
#include "logic/evaluator.hpp"

namespace nerode::grader {

std::int32_t read_constant(const Token& text, const Vocabulary& vocabulary) {
  Vocabulary own(vocabulary.alphabet, 0);
  own.parameters = vocabulary.parameters;
  return on_line(text, [&] {
    const Formula term = read_state_term(read_formula(text), own);
    if (term.sort != Sort::counter)
      fail(term, "a number is needed here",
           own.parameters.empty()
               ? "write a numeral"
               : "write a numeral, or arithmetic on " + code(own.parameters.begin()->first));
    const Budget budget = Budget::of_steps(1'000'000);
    try {
      return logic::Evaluator{.budget = budget, .symbols = own.symbols}.atom(term).value;
    } catch (const BudgetExceeded&) {
      fail(term, "this number is too large", "use a smaller one");
    }
  });
}

std::optional<std::vector<Atom>> read_range(const Token& range, const Vocabulary& vocabulary) {
  constexpr std::int64_t widest = 100'000;
  const std::string text = replaced(replaced(range.text, "…", ".."), "...", "..");
  const std::size_t dots = text.find("..");
  if (dots == std::string::npos) return std::nullopt;
  const auto end_at = [&](std::size_t begin, std::size_t size) -> std::int64_t {
    const Token end{text.substr(begin, size), range.place_of(begin)};
    if (!vocabulary.parameters.empty()) return read_constant(end, vocabulary);
    return static_cast<std::int64_t>(
        std::min<std::uint64_t>(to_number(trimmed(end.text)).value_or(widest + 1), widest + 1));
  };
  const std::int64_t low = end_at(0, dots);
  const std::int64_t high = end_at(dots + 2, std::string::npos);
  // `1..k-1` is empty where k is 1.
  if (low < 0 || (low > high && vocabulary.parameters.empty()) || high > widest)
    fail(range.place, code(range.text) + " is not a range within the limit of 0..100000",
         "write it as `0..4`, the lower end first");
  std::vector<Atom> values;
  for (std::int64_t n = low; n <= high; ++n)
    values.push_back({Atom::Kind::number, 0, static_cast<std::int32_t>(n)});
  return values;
}

}  // namespace nerode::grader
