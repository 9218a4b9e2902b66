// Matching goes from left to right and backtracks. A piece with an exponent takes some number of
// copies; when the word is used up, the exponents' variables are solved for and `where` is asked.
// Lengths can be astronomical, so a choice is tried one value at a time only if nothing forces it.
#include "problems/proofs/pattern_language.hpp"

#include <span>

#include "problems/proofs/bounds.hpp"
#include "problems/references/examples.hpp"

namespace nerode::grader {
namespace {

Keys pattern_language_keys() {
  return {{"pattern", schema::text}, {"where", schema::text}, {"words", schema::words}};
}

bool uses_name(const Formula& e, const std::string& name) { return names_in(e).contains(name); }

/// Whether the value can only rise as the variable does, for variables from 0 up.
bool never_falls(const Formula& e, const std::string& name) {
  const auto rises = [&](const Formula& operand) { return never_falls(operand, name); };
  const auto is_plain = [](const auto& self, const Formula& part) -> bool {
    return !part.is("-") && !part.is("minus sign") &&
           std::ranges::all_of(part.operands, [&](const Formula& o) { return self(self, o); });
  };
  if (!uses_name(e, name) || e.operands.empty()) return true;
  if (e.is("+")) return std::ranges::all_of(e.operands, rises);
  if (e.is("-") || e.is("/"))
    return rises(e.operands[0]) && !uses_name(e.operands[1], name) &&
           (e.is("-") || is_plain(is_plain, e.operands[1]));
  if (e.op == Op::set) return rises(e.operands[0]);
  return !e.is("mod") && is_plain(is_plain, e) && std::ranges::all_of(e.operands, rises);
}

[[noreturn]] void fail_as_not_fixed(const Formula& base) {
  fail(base, "in a language's pattern, a group or a power must be of fixed symbols",
       "write the copies out, as in `w w`, or say it under `where`");
}

}  // namespace

class PatternLanguage::Matcher {
 public:
  Matcher(const PatternLanguage& language, const LongWord& word, const Budget& budget)
      : language_(language),
        pattern_(language.pattern_),
        word_(word),
        budget_(budget),
        bindings_{budget},
        copies_(pattern_.size()) {}

  bool match(std::size_t index, const Integer& at) {
    budget_.spend(40);
    if (index == pattern_.size()) return at == word_.length() && solve(0);
    const Piece& piece = pattern_[index];
    if (!piece.word.empty() && !bindings_.words.contains(piece.word)) return choose_word(index, at);
    const LongWord base = bindings_.piece(piece.base);
    if (!piece.exponent) return stands_at(base, at) && match(index + 1, at + base.length());
    const Integer most = copies_at(base, at);
    // Fewer copies leave the base's first symbol next, which helps only if the rest can take it.
    const Integer least = can_start_with(index + 1, base.runs().at(0).symbol) ? Integer(0) : most;
    for (Integer n = most; n >= least; --n) {
      copies_[index] = n;
      if (match(index + 1, at + (n * base.length()))) return true;
    }
    return false;
  }

 private:
  bool stands_at(const LongWord& base, const Integer& at) const {
    return word_.slice(at, at + base.length(), budget_) == base;
  }

  Integer copies_at(const LongWord& base, const Integer& at) const {
    const LongWord rest = word_.slice(at, word_.length(), budget_);
    if (base.runs().size() == 1) {
      const bool starts_alike =
          !rest.runs().empty() && rest.runs()[0].symbol == base.runs()[0].symbol;
      return starts_alike ? Integer(rest.runs()[0].length / base.length()) : Integer(0);
    }
    // Each copy after the first adds a run at least, so there are no more copies than runs.
    LongWord repeated;
    repeated.append(base, budget_,
                    std::min(Integer(rest.runs().size()), Integer(rest.length() / base.length())));
    Integer common = 0;
    for (std::size_t i = 0; i < std::min(rest.runs().size(), repeated.runs().size()) &&
                            rest.runs()[i].symbol == repeated.runs()[i].symbol;
         ++i) {
      common += std::min(rest.runs()[i].length, repeated.runs()[i].length);
      if (rest.runs()[i] != repeated.runs()[i]) break;
    }
    return common / base.length();
  }

  bool can_start_with(std::size_t index, Symbol a) const {
    for (; index < pattern_.size(); ++index) {
      if (!pattern_[index].symbol || pattern_[index].symbol == a) return true;
      if (!pattern_[index].exponent) return false;
    }
    return false;
  }

  /// The word's length, if the rest of the pattern leaves it no choice; -1 if none fits.
  std::optional<Integer> forced_length(std::size_t index, Integer room) const {
    std::size_t uses = 0;
    for (const Piece& piece : std::span(pattern_).subspan(index)) {
      const bool is_this = piece.word == pattern_[index].word;
      if (piece.exponent ||
          (!is_this && !piece.word.empty() && !bindings_.words.contains(piece.word)))
        return std::nullopt;
      uses += is_this ? 1 : 0;
      room -= is_this ? Integer(0) : bindings_.piece(piece.base).length();
    }
    return room >= 0 && room % uses == 0 ? Integer(room / uses) : Integer(-1);
  }

  bool choose_word(std::size_t index, const Integer& at) {
    const Piece& piece = pattern_[index];
    const auto forced = forced_length(index, word_.length() - at);
    const Integer longest = forced.value_or(word_.length() - at);
    for (Integer length = std::max(Integer(0), forced.value_or(0)); length <= longest; ++length) {
      const LongWord chosen = word_.slice(at, at + length, budget_);
      bindings_.words[piece.word] = piece.base.op == Op::reverse ? chosen.reversed() : chosen;
      if (match(index + 1, at + length)) return true;
    }
    bindings_.words.erase(piece.word);
    return false;
  }

  Integer value_of(const Equation& equation) const {
    return bindings_.number(*pattern_[equation.piece].exponent);
  }

  /// The least value of the unknown at which the exponent reaches its number of copies.
  Integer first_candidate(const Equation& equation) {
    const Integer& wanted = copies_[equation.piece];
    if (pattern_[equation.piece].exponent->op == Op::name) return wanted;
    Integer& x = bindings_.numbers[equation.unknown];
    Integer low = 0;
    Integer high = 1;
    for (x = high; value_of(equation) < wanted; x = high *= 2) {
      // It has stopped rising, as j * i does when j is 0.
      if (high > (wanted + 1) << 40U) return high;
    }
    while (low < high) {
      x = (low + high) / 2;
      if (value_of(equation) < wanted)
        low = x + 1;
      else
        high = x;
    }
    return low;
  }

  bool solve(std::size_t next) {
    if (next == language_.equations_.size()) return meets_condition();
    const Equation& equation = language_.equations_[next];
    if (equation.unknown.empty())
      return value_of(equation) == copies_[equation.piece] && solve(next + 1);
    Integer& x = bindings_.numbers[equation.unknown];
    for (x = first_candidate(equation); value_of(equation) == copies_[equation.piece]; ++x)
      if (solve(next + 1)) return true;
    return false;
  }

  bool meets_condition() {
    if (!language_.where_) return true;
    Evaluator all = bindings_;
    budget_.spend(100 + (16 * word_.runs().size()));
    all.words.emplace(whole_word_key, word_);
    if (!all.numbers.contains(whole_word)) all.words.emplace(whole_word, word_);
    return all.holds(*language_.where_);
  }

  const PatternLanguage& language_;
  const std::vector<Piece>& pattern_;
  const LongWord& word_;
  const Budget& budget_;
  Evaluator bindings_;
  std::vector<Integer> copies_;
};

PatternLanguage::PatternLanguage(const Node& node, Alphabet alphabet, Notes& notes)
    : alphabet_(std::move(alphabet)) {
  const Fields fields(node, "a proof's language", pattern_language_keys());
  Names names{alphabet_, {}, {}};
  for (const Node* item : items_of(fields.find("words")))
    names.words.push_back(item->token("a name").text);
  WrittenFormula written{{}, {Op::concatenation, "", 0, {{Op::name, std::string(whole_word)}}}};
  if (const auto pattern = fields.text("pattern"))
    written = read_word_pattern(*pattern, alphabet_, names.words, notes);
  else
    fields.require("where");
  pattern_ = pieces_of(written.formula);
  for (const std::string& name : names.words)
    if (std::ranges::count(pattern_, name, &Piece::word) == 0)
      fail(fields.require("words").place, code(name) + " is not in the pattern",
           "use it, or remove it");
  names.numbers = on_line(written.line, [&] { return plan_equations(); });
  whole_pattern_ = with_checked_exponents(written, names.numbers);
  pattern_ = pieces_of(whole_pattern_);
  for (const Piece& piece : pattern_)
    if (piece.exponent && Evaluator{Budget()}.word(piece.base).runs().empty())
      on_line(written.line, [&] { fail_as_not_fixed(piece.base); });
  if (std::ranges::count(names.numbers, whole_word) == 0) names.words.emplace_back(whole_word);
  if (const auto where = fields.text("where"))
    where_ = with_checked_sorts({*where, read_formula(*where)}, Sort::truth, names);
}

std::vector<PatternLanguage::Piece> PatternLanguage::pieces_of(const Formula& pattern) {
  std::vector<Piece> pieces;
  for (const Formula& part : pattern.operands) {
    Piece& piece = pieces.emplace_back(Piece{part});
    if (part.op == Op::repetition) piece = {part.operands[0], part.operands[1]};
    const Formula& core = piece.base.op == Op::reverse ? piece.base.operands[0] : piece.base;
    if (core.op == Op::name) piece.word = core.text;
    if (core.op == Op::constant)
      piece.symbol = to_symbol(static_cast<std::size_t>(core.constant.value));
  }
  return pieces;
}

/// Puts the exponents in an order in which each settles at most one new variable.
Strings PatternLanguage::plan_equations() {
  std::vector<std::size_t> waiting;
  for (std::size_t i = 0; i < pattern_.size(); ++i) {
    const Piece& piece = pattern_[i];
    const bool is_group = !piece.symbol && piece.word.empty();
    if ((is_group && !names_in(piece.base).empty()) || (piece.exponent && !piece.word.empty()))
      fail_as_not_fixed(piece.base);
    if (piece.exponent) waiting.push_back(i);
  }
  Strings known;
  const auto unknowns = [&](std::size_t piece) {
    std::set<std::string> names = names_in(*pattern_[piece].exponent);
    std::erase_if(names,
                  [&](const std::string& name) { return std::ranges::count(known, name) > 0; });
    return Strings(names.begin(), names.end());
  };
  while (!waiting.empty()) {
    const auto next = std::ranges::find_if(waiting, [&](std::size_t piece) {
      const Strings names = unknowns(piece);
      return names.empty() ||
             (names.size() == 1 && never_falls(*pattern_[piece].exponent, names[0]));
    });
    if (next == waiting.end()) {
      fail(*pattern_[waiting[0]].exponent,
           "this exponent's variables cannot be worked out from a word",
           "give it a variable of its own, and put the relation under `where`");
    }
    const Strings names = unknowns(*next);
    equations_.push_back({*next, names.empty() ? "" : names[0]});
    known.insert(known.end(), names.begin(), names.end());
    waiting.erase(next);
  }
  return known;
}

bool PatternLanguage::contains(const LongWord& word, const Budget& budget) const {
  try {
    return Matcher(*this, word, budget).match(0, 0);
  } catch (const Undefined& error) {
    // The fault is the language's, so it must not count against the student.
    throw BudgetExceeded(fmt::format("the problem's language has {}", error.what()));
  }
}

void PatternLanguage::add_constants(std::set<Integer>& constants, const Budget& budget) const {
  grader::add_constants(whole_pattern_, constants, budget);
  if (where_) grader::add_constants(*where_, constants, budget);
}

Keys proof_keys() {
  return {Key{"language", schema::object(pattern_language_keys())}.needed(), examples_key()};
}

}  // namespace nerode::grader
