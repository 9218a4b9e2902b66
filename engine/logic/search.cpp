// Lengths can be astronomical, so a choice is tried one value at a time only if nothing forces it.
#include "logic/search.hpp"

#include <algorithm>

namespace nerode::logic {
namespace {

bool uses_name(const Formula& e, const std::string& name) { return names_in(e).contains(name); }

/// A condition that must hold, or must fail; or an exponent that must be a number of copies.
struct Goal {
  const Formula* formula;
  bool holds = true;
  std::optional<Integer> copies;
};

using Goals = std::vector<Goal>;
using Rest = std::function<bool()>;

/// Whether the term is at least as large as the name, whatever the other names are.
bool is_at_least(const Formula& term, const std::string& name) {
  const auto& parts = term.operands;
  const auto is_big = [&](const Formula& part) { return is_at_least(part, name); };
  const auto is_past = [](const Formula& part, const char* small) {
    return part.op == Op::digits && part.text.find_first_not_of(small) != std::string::npos;
  };
  if (term.op == Op::name) return term.text == name;
  if (term.op == Op::length) return is_big(parts[0]);
  if (term.op == Op::concatenation || term.op == Op::reverse)
    return std::ranges::any_of(parts, is_big);
  const auto is_natural = [](const auto& self, const Formula& part) -> bool {
    return !part.is("-") && !part.is("minus sign") &&
           std::ranges::all_of(part.operands, [&](const Formula& o) { return self(self, o); });
  };
  if (!is_natural(is_natural, term)) return false;
  if (term.is("+") || term.is("max") || term.is("!")) return std::ranges::any_of(parts, is_big);
  if (term.is("*"))
    return (is_big(parts[0]) && (is_big(parts[1]) || is_past(parts[1], "0"))) ||
           (is_big(parts[1]) && is_past(parts[0], "0"));
  return term.is("^") && ((is_big(parts[0]) && is_past(parts[1], "0")) ||
                          (is_big(parts[1]) && is_past(parts[0], "01")));
}

/// A witness that was found exactly settles the matter, whatever was cut short on the way to it.
bool tried(Evaluator& values, bool was_exact, const Rest& attempt) {
  const bool before = std::exchange(values.is_exact, true);
  const bool found = attempt();
  values.is_exact = values.is_exact && (found ? was_exact : before);
  return found;
}

class Search {
 public:
  explicit Search(Evaluator& values)
      : values_(values), budget_(values.budget), was_exact_(values.is_exact) {}

  bool solve(Goals goals) {
    budget_.spend(20 * goals.size());
    const bool before = std::exchange(values_.is_exact, true);
    const bool can_hold = take_known(goals);
    // A witness for the other goals is no surer than these were.
    const bool are_sure = values_.is_exact;
    values_.is_exact = before;
    const bool holds = can_hold && (goals.empty() || search_for(goals));
    values_.is_exact = values_.is_exact && are_sure;
    return holds;
  }

  /// Takes the word apart as the pattern says, and then solves the goals.
  bool match(const Formula& pattern, const LongWord& word, const Goals& goals) {
    return match(pieces_of(pattern), word, 0, goals);
  }

 private:
  /// Takes conjunctions apart, and takes out each goal that has no unknown. False if one fails.
  bool take_known(Goals& goals) {
    for (std::size_t i = 0; i < goals.size();) {
      const Goal goal = goals[i];
      if (!is_known(*goal.formula) && !is_conjunction(goal)) {
        ++i;
        continue;
      }
      goals.erase(goals.begin() + static_cast<std::ptrdiff_t>(i));
      if (!is_conjunction(goal) && !is_met(goal)) return false;
      const Goals parts = is_conjunction(goal) ? parts_of(goal) : Goals();
      goals.insert(goals.begin() + static_cast<std::ptrdiff_t>(i), parts.begin(), parts.end());
    }
    return true;
  }

  bool search_for(const Goals& goals) {
    for (const auto way :
         {&Search::by_forced_value, &Search::by_parts, &Search::by_bound, &Search::by_cases})
      for (std::size_t i = 0; i < goals.size(); ++i)
        if (const auto found = (this->*way)(goals, i)) return *found;
    return by_trying(*unknowns_of(*goals[0].formula)[0], std::nullopt, goals);
  }

  std::vector<const Formula*> unknowns_of(const Formula& formula) const {
    std::vector<const Formula*> names = free_names(formula);
    std::erase_if(names, [&](const Formula* name) {
      return name->sort == Sort::language || values_.words.contains(name->text) ||
             values_.numbers.contains(name->text);
    });
    return names;
  }

  bool is_known(const Formula& formula) const {
    if (bound_names(formula) > 0) return unknowns_of(formula).empty();
    if (formula.op == Op::name)
      return formula.sort == Sort::language || values_.words.contains(formula.text) ||
             values_.numbers.contains(formula.text);
    return std::ranges::all_of(formula.operands,
                               [&](const Formula& operand) { return is_known(operand); });
  }

  bool is_met(const Goal& goal) {
    return goal.copies ? values_.number(*goal.formula) == *goal.copies
                       : values_.holds(*goal.formula) == goal.holds;
  }

  static bool is_conjunction(const Goal& goal) {
    const Formula& f = *goal.formula;
    return f.op == Op::opposite ||
           (goal.holds ? f.op == Op::both || f.is("for some")
                       : f.op == Op::either || f.op == Op::implies || f.is("for all"));
  }

  static Goals parts_of(const Goal& goal) {
    const Formula& f = *goal.formula;
    Goals parts;
    for (const Formula& part : std::span(f.operands).subspan(bound_names(f))) {
      const bool turns = f.op == Op::opposite || (f.op == Op::implies && parts.empty());
      parts.push_back({&part, goal.holds != turns});
    }
    return parts;
  }

  static Goals without(Goals goals, std::size_t i) {
    goals.erase(goals.begin() + static_cast<std::ptrdiff_t>(i));
    return goals;
  }

  template <typename Value>
  bool with(std::map<std::string, Value, std::less<>>& names, const std::string& name, Value value,
            const Rest& rest) {
    names[name] = std::move(value);
    const bool found = tried(values_, was_exact_, rest);
    names.erase(name);
    return found;
  }

  static bool says_equal(const Goal& goal) {
    return goal.formula->op == (goal.holds ? Op::equal : Op::unequal);
  }

  /// An equation with one side known.
  std::optional<bool> by_forced_value(const Goals& goals, std::size_t i) {
    const Goal& goal = goals[i];
    if (goal.copies) return solve_for_number(*goal.formula, *goal.copies, goals);
    if (!says_equal(goal) || goal.formula->operands[0].sort == Sort::language) return std::nullopt;
    for (const std::size_t side : {0, 1}) {
      const Formula& known = goal.formula->operands[side];
      const Formula& other = goal.formula->operands[1 - side];
      if (!is_known(known)) continue;
      if (known.sort == Sort::word) return match(other, values_.word(known), without(goals, i));
      return solve_for_number(other, values_.number(known), goals);
    }
    return std::nullopt;
  }

  Integer value_with(const Formula& term, const std::string& name, const Integer& n) {
    values_.numbers[name] = n;
    Integer value = values_.number(term);
    values_.numbers.erase(name);
    return value;
  }

  /// 0⁰ is 1 and 0¹ is 0, so such a power falls as its exponent rises.
  bool has_power_of_zero(const Formula& term, const std::string& name) {
    const auto& parts = term.operands;
    if (term.is("^") && uses_name(parts[1], name) && parts[0].text != name &&
        value_with(parts[0], name, 0).is_zero())
      return true;
    return std::ranges::any_of(parts,
                               [&](const Formula& part) { return has_power_of_zero(part, name); });
  }

  std::optional<bool> solve_for_number(const Formula& term, const Integer& wanted,
                                       const Goals& goals) {
    const auto unknowns = unknowns_of(term);
    if (unknowns.size() != 1 || unknowns[0]->sort == Sort::word ||
        !never_falls(term, unknowns[0]->text))
      return std::nullopt;
    const std::string& name = unknowns[0]->text;
    if (has_power_of_zero(term, name)) return std::nullopt;
    const auto value_at = [&](const Integer& n) { return value_with(term, name, n); };
    Integer low = term.op == Op::name ? std::max(wanted, Integer(0)) : Integer(0);
    Integer high = std::max(low, Integer(1));
    for (; value_at(high) < wanted; high *= 2)
      // It has stopped rising, as j * i does when j is 0.
      if (high > (wanted + 1) << 40U) return false;
    while (low < high) {
      const Integer middle = (low + high) / 2;
      if (value_at(middle) < wanted)
        low = middle + 1;
      else
        high = middle;
    }
    for (; value_at(low) == wanted; ++low)
      if (with(values_.numbers, name, low, [&] { return solve(goals); })) return true;
    return false;
  }

  /// The prefixes, runs or the like of a word that is known.
  std::optional<bool> by_parts(const Goals& goals, std::size_t i) {
    const Formula& f = *goals[i].formula;
    if (!goals[i].holds || f.op != Op::related || !is_known(f.operands[1])) return std::nullopt;
    const LongWord whole = values_.word(f.operands[1]);
    const Goals rest = without(goals, i);
    const auto fits = [&](const LongWord& part) { return match(f.operands[0], part, rest); };
    if (f.is("subsequence_of")) return some_subsequence(whole.runs(), {}, fits);
    if (f.is("run_of")) {
      return std::ranges::any_of(whole.runs(), [&](const LongWord::Run& run) {
        LongWord part;
        part.append(run.symbol, run.length);
        return fits(part);
      });
    }
    for (Integer begin = 0; begin <= (f.is("prefix_of") ? Integer(0) : whole.length()); ++begin)
      for (Integer end = f.is("suffix_of") ? whole.length() : begin; end <= whole.length(); ++end)
        if (fits(whole.slice(begin, end, budget_))) return true;
    return false;
  }

  bool some_subsequence(std::span<const LongWord::Run> runs, const LongWord& kept,
                        const std::function<bool(const LongWord&)>& fits) {
    constexpr std::size_t most_runs = 200;
    if (runs.empty()) return fits(kept);
    if (runs.size() > most_runs) throw BudgetExceeded("a word has too many subsequences to try");
    for (Integer count = 0; count <= runs[0].length; ++count) {
      budget_.spend(8 * (1 + kept.runs().size()));
      LongWord longer = kept;
      longer.append(runs[0].symbol, count);
      if (some_subsequence(runs.subspan(1), longer, fits)) return true;
    }
    return false;
  }

  /// The most that one side of the goal can be, and that side.
  std::optional<std::pair<Integer, const Formula*>> bound_in(const Goal& goal) const {
    const Formula& f = *goal.formula;
    if (goal.copies) return std::pair(*goal.copies, &f);
    if (f.operands.size() != 2) return std::nullopt;
    if (goal.holds && f.op == Op::member && f.operands[1].op == Op::any_symbol)
      return std::pair(1, f.operands.data());
    const bool is_less = f.is("<") || f.is("<=");
    const bool is_order = is_less || f.is(">") || f.is(">=");
    for (const std::size_t small : {0, 1}) {
      const bool is_smaller =
          says_equal(goal) || (is_order && (is_less == goal.holds) == (small == 0));
      if (is_smaller && f.operands[0].sort == Sort::number && is_known(f.operands[1 - small]))
        return std::pair(values_.number(f.operands[1 - small]), &f.operands[small]);
    }
    return std::nullopt;
  }

  std::optional<bool> by_bound(const Goals& goals, std::size_t i) {
    const auto bound = bound_in(goals[i]);
    for (const Formula* name : bound ? unknowns_of(*bound->second) : std::vector<const Formula*>())
      if (is_at_least(*bound->second, name->text)) return by_trying(*name, bound->first, goals);
    return std::nullopt;
  }

  std::optional<bool> by_cases(const Goals& goals, std::size_t i) {
    const Op op = goals[i].formula->op;
    if (op != Op::both && op != Op::either && op != Op::implies) return std::nullopt;
    return std::ranges::any_of(parts_of(goals[i]), [&](const Goal& part) {
      Goals one = goals;
      one[i] = part;
      return tried(values_, was_exact_, [&] { return solve(one); });
    });
  }

  bool by_trying(const Formula& name, const std::optional<Integer>& most, const Goals& goals) {
    const Rest rest = [&] { return solve(goals); };
    if (name.sort == Sort::word)
      return some_word(values_, most, [&](const LongWord& word) {
        return with(values_.words, name.text, word, rest);
      });
    for (Integer n = 0; n <= most.value_or(4 * values_.world->search_bound); ++n)
      if (with(values_.numbers, name.text, n, rest)) return true;
    values_.is_exact = values_.is_exact && most;
    return false;
  }

  LongWord word_of(const Formula& formula, bool is_reversed) const {
    return is_reversed ? values_.piece(formula).reversed() : values_.piece(formula);
  }

  bool match(std::span<const PatternPiece> pieces, const LongWord& word, const Integer& at,
             const Goals& goals) {
    budget_.spend(40);
    if (pieces.empty()) return at == word.length() && solve(goals);
    const auto& [formula, is_reversed] = pieces[0];
    if (formula->op == Op::repetition) return match_copies(pieces, word, at, goals);
    if (is_known(*formula)) {
      const LongWord own = word_of(*formula, is_reversed);
      return word.slice(at, at + own.length(), budget_) == own &&
             match(pieces.subspan(1), word, at + own.length(), goals);
    }
    const auto forced = forced_length(pieces, word.length() - at);
    for (Integer length = std::max(Integer(0), forced.value_or(0));
         length <= forced.value_or(word.length() - at); ++length) {
      const LongWord chosen = word.slice(at, at + length, budget_);
      if (with(values_.words, formula->text, is_reversed ? chosen.reversed() : chosen,
               [&] { return match(pieces.subspan(1), word, at + length, goals); }))
        return true;
    }
    return false;
  }

  /// The first piece's length, if the others leave it no choice; -1 if none fits.
  std::optional<Integer> forced_length(std::span<const PatternPiece> pieces, Integer room) const {
    std::size_t uses = 0;
    for (const PatternPiece& piece : pieces) {
      const bool is_this =
          piece.formula->op == Op::name && piece.formula->text == pieces[0].formula->text;
      if (!is_this && (piece.formula->op == Op::repetition || !is_known(*piece.formula)))
        return std::nullopt;
      uses += is_this ? 1 : 0;
      room -= is_this ? Integer(0) : values_.piece(*piece.formula).length();
    }
    return room >= 0 && room % uses == 0 ? Integer(room / uses) : Integer(-1);
  }

  bool match_copies(std::span<const PatternPiece> pieces, const LongWord& word, const Integer& at,
                    const Goals& goals) {
    const Formula& repeated = pieces[0].formula->operands[0];
    if (const auto unknowns = unknowns_of(repeated); !unknowns.empty())
      return choose_base(*unknowns[0], pieces, word, at, goals);
    const LongWord base = word_of(repeated, pieces[0].is_reversed);
    if (base.runs().empty()) return match(pieces.subspan(1), word, at, goals);
    const Integer most = copies_at(base, word.slice(at, word.length(), budget_));
    // Fewer copies leave the base's first symbol next, which helps only if the rest can take it.
    const Integer least =
        can_start_with(pieces.subspan(1), base.runs()[0].symbol) ? Integer(0) : most;
    Goals more = goals;
    more.insert(more.begin(), {&pieces[0].formula->operands[1]});
    for (Integer n = most; n >= least; --n) {
      more[0].copies = n;
      if (match(pieces.subspan(1), word, at + (n * base.length()), more)) return true;
    }
    return false;
  }

  /// With no copies at all, the base could be longer than the word, so this search is not exact.
  bool choose_base(const Formula& name, std::span<const PatternPiece> pieces, const LongWord& word,
                   const Integer& at, const Goals& goals) {
    const Rest rest = [&] { return match(pieces, word, at, goals); };
    for (Integer begin = at; begin <= word.length(); ++begin) {
      if (name.sort != Sort::word && with(values_.numbers, name.text, Integer(begin - at), rest))
        return true;
      for (Integer end = begin + (begin == at ? 0 : 1);
           name.sort == Sort::word && end <= word.length(); ++end)
        if (with(values_.words, name.text, word.slice(begin, end, budget_), rest)) return true;
    }
    values_.is_exact = values_.is_exact && !word.runs().empty() && pieces.size() == 1 && at == 0 &&
                       pieces[0].formula->operands[0].op == Op::name;
    return false;
  }

  Integer copies_at(const LongWord& base, const LongWord& rest) const {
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

  static bool can_start_with(std::span<const PatternPiece> pieces, Symbol a) {
    for (const PatternPiece& piece : pieces) {
      const bool repeats = piece.formula->op == Op::repetition;
      const Formula& base = repeats ? piece.formula->operands[0] : *piece.formula;
      if (base.op != Op::constant || base.constant.value == static_cast<std::int32_t>(a))
        return true;
      if (!repeats) return false;
    }
    return false;
  }

  Evaluator& values_;
  const Budget& budget_;
  bool was_exact_;
};

}  // namespace

std::vector<PatternPiece> pieces_of(const Formula& word, bool is_reversed) {
  if (word.op != Op::concatenation && word.op != Op::reverse) return {{&word, is_reversed}};
  std::vector<PatternPiece> pieces;
  for (const Formula& part : word.operands) {
    const std::vector<PatternPiece> own = pieces_of(part, is_reversed != (word.op == Op::reverse));
    pieces.insert(is_reversed ? pieces.begin() : pieces.end(), own.begin(), own.end());
  }
  return pieces;
}

bool never_falls(const Formula& term, const std::string& name) {
  const auto rises = [&](const Formula& operand) { return never_falls(operand, name); };
  const auto is_plain = [](const auto& self, const Formula& part) -> bool {
    return !part.is("-") && !part.is("minus sign") &&
           std::ranges::all_of(part.operands, [&](const Formula& o) { return self(self, o); });
  };
  if (!uses_name(term, name) || term.operands.empty()) return true;
  if (term.is("+")) return std::ranges::all_of(term.operands, rises);
  if (term.is("-") || term.is("/"))
    return rises(term.operands[0]) && !uses_name(term.operands[1], name) &&
           (term.is("-") || is_plain(is_plain, term.operands[1]));
  if (term.op == Op::set) return rises(term.operands[0]);
  if (term.op == Op::count || term.op == Op::value) return false;
  return !term.is("mod") && !term.is("gcd") && is_plain(is_plain, term) &&
         std::ranges::all_of(term.operands, rises);
}

bool has_witness(Evaluator& values, const Formula& quantified) {
  return Search(values).solve({{&quantified.operands.back(), !quantified.is("for all")}});
}

bool is_in_set(Evaluator& values, const LongWord& word, const Formula& set) {
  return Search(values).match(set.operands[bound_names(set)], word, {{&set.operands.back()}});
}

bool some_word(Evaluator& values, const std::optional<Integer>& longest,
               const std::function<bool(const LongWord&)>& fits) {
  const std::size_t symbols = values.world->alphabet.size();
  const bool was_exact = values.is_exact;
  for (Word word; word.size() <= longest.value_or(values.world->search_bound);) {
    values.budget.spend(16 + (8 * word.size()));
    if (tried(values, was_exact, [&] { return fits(LongWord(word)); })) return true;
    // The next word, as a counter goes.
    auto digit = word.rbegin();
    for (; digit != word.rend() && *digit + 1 == symbols; ++digit)
      *digit = Symbol{0};
    if (digit == word.rend())
      word.push_back(Symbol{0});
    else
      *digit = to_symbol(*digit + 1);
  }
  values.is_exact = values.is_exact && longest;
  return false;
}

}  // namespace nerode::logic
