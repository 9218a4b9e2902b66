#include "problems/proofs/patterns.hpp"

#include "logic/grammar.hpp"
#include "logic/search.hpp"

namespace nerode::grader {
namespace {

[[noreturn]] void fail_as_not_fixed(const Formula& base) {
  fail(base, "in a language's pattern, a group or a power must be of fixed symbols",
       "write the copies out, as in `w w`, or say it under `where`");
}

/// Whether the piece is that word, forwards or backwards.
bool is_named_word(const Formula& piece) {
  return (piece.op == Op::reverse ? piece.operands[0] : piece).op == Op::name;
}

std::vector<const Formula*> exponents_of(const Formula& pattern) {
  std::vector<const Formula*> exponents;
  for (const Formula& piece : pattern.operands) {
    const bool repeats = piece.op == Op::repetition;
    const Formula& base = repeats ? piece.operands[0] : piece;
    if ((repeats || !is_named_word(base)) && !names_in(base).empty()) fail_as_not_fixed(base);
    if (repeats) exponents.push_back(&piece.operands[1]);
  }
  return exponents;
}

/// There must be an order of the exponents in which each settles at most one new variable.
Strings variables_settled_by(std::vector<const Formula*> exponents) {
  Strings known;
  const auto unknowns = [&](const Formula* exponent) {
    std::set<std::string> names = names_in(*exponent);
    std::erase_if(names,
                  [&](const std::string& name) { return std::ranges::count(known, name) > 0; });
    return Strings(names.begin(), names.end());
  };
  while (!exponents.empty()) {
    const auto next = std::ranges::find_if(exponents, [&](const Formula* exponent) {
      const Strings names = unknowns(exponent);
      return names.empty() || (names.size() == 1 && logic::never_falls(*exponent, names[0]));
    });
    if (next == exponents.end()) {
      fail(*exponents[0], "this exponent's variables cannot be worked out from a word",
           "give it a variable of its own, and put the relation under `where`");
    }
    append(known, unknowns(*next));
    exponents.erase(next);
  }
  return known;
}

}  // namespace

PatternSet read_pattern(const Fields& fields, const Alphabet& alphabet, Notes& notes) {
  Names names{alphabet, {}, {}};
  for (const Node* item : items_of(fields.find("words")))
    names.words.push_back(item->token("a name").text);
  WrittenFormula written{{}, {Op::concatenation, "", 0, {{Op::name, std::string(whole_word)}}}};
  if (const auto pattern = fields.text("pattern"))
    written = read_word_pattern(*pattern, alphabet, names.words, notes);
  else
    fields.require("where");
  names.numbers =
      on_line(written.line, [&] { return variables_settled_by(exponents_of(written.formula)); });
  for (const std::string& name : names.words)
    if (!names_in(written.formula).contains(name))
      fail(fields.require("words").place, code(name) + " is not in the pattern",
           "use it, or remove it");
  const Formula pattern = with_checked_exponents(written, names.numbers);
  for (const Formula& piece : pattern.operands)
    if (piece.op == Op::repetition && Evaluator{Budget()}.word(piece.operands[0]).runs().empty())
      on_line(written.line, [&] { fail_as_not_fixed(piece.operands[0]); });
  Strings whole{std::string(whole_word_key)};
  if (std::ranges::count(names.numbers, whole_word) + std::ranges::count(names.words, whole_word) ==
      0)
    whole.push_back(names.words.emplace_back(whole_word));
  const Formula always{.op = Op::both, .sort = Sort::truth};
  const auto where = fields.text("where");
  // Under `iff` it is asked whole, from left to right, so that one part can guard the next.
  const Formula condition =
      where ? logic::operation(
                  "iff", 0, with_checked_sorts({*where, read_formula(*where)}, Sort::truth, names),
                  always)
            : always;
  return {{.op = Op::comprehension, .operands = {pattern, condition}, .sort = Sort::language},
          whole};
}

}  // namespace nerode::grader
