// Whether a word is in a language, by the definition of each operation.
#include "logic/evaluator.hpp"
#include "logic/search.hpp"

namespace nerode::logic {
namespace {

/// A run may be astronomically long, but a DFA soon goes round in a circle on it.
State after_run(const Dfa& dfa, State q, const LongWord::Run& run, const Budget& budget) {
  std::vector<State> seen;
  for (; run.length > seen.size(); q = dfa.next(q, run.symbol)) {
    budget.spend(1 + seen.size());
    if (const auto again = std::ranges::find(seen, q); again != seen.end())
      return again[Integer((run.length - seen.size()) % (seen.end() - again))
                       .convert_to<std::ptrdiff_t>()];
    seen.push_back(q);
  }
  return q;
}

LongWord joined(LongWord first, const LongWord& second, const Budget& budget) {
  first.append(second, budget);
  return first;
}

class Membership {
 public:
  Membership(Evaluator& values, const LongWord& word) : values_(values), word_(word) {}

  bool in_operation(const Formula& language) const {
    const std::string& name = language.text;
    const auto& parts = language.operands;
    const auto has = [&](const Formula& part) { return values_.is_in(word_, part); };
    if (name == "union") return std::ranges::any_of(parts, has);
    if (name == "intersect") return std::ranges::all_of(parts, has);
    if (name == "difference") return has(parts[0]) && !has(parts[1]);
    if (name == "complement") return !has(parts[0]);
    if (name == "reverse") return values_.is_in(word_.reversed(), parts[0]);
    if (name == "concat")
      return splits_into(parts.size(), [&](std::size_t i) { return &parts[i]; });
    if (name == "star") return repeats(parts[0]);
    if (name == "flip") return values_.is_in(flipped(), parts[0]);
    if (name == "cycle")
      return some_cut([&](const LongWord& x, const LongWord& y) {
        return values_.is_in(joined(y, x, values_.budget), parts[0]);
      });
    if (name == "avoid") return has(parts[0]) && !has_part_in(parts[1]);
    return extends_into(language);
  }

  /// Into so many pieces, each in its own language.
  bool splits_into(const Integer& count,
                   const std::function<const Formula*(std::size_t)>& language) const {
    std::set<Integer> ends{0};
    for (std::size_t i = 0; i < count && !ends.empty(); ++i) {
      std::set<Integer> next;
      for (const Integer& begin : ends)
        for (Integer end = i + 1 == count ? word_.length() : begin; end <= word_.length(); ++end)
          if (!next.contains(end) &&
              values_.is_in(word_.slice(begin, end, values_.budget), *language(i)))
            next.insert(end);
      ends = std::move(next);
    }
    return ends.contains(word_.length());
  }

 private:
  bool repeats(const Formula& language) const {
    std::set<Integer> ends{0};
    for (const Integer& begin : ends)
      for (Integer end = begin + 1; end <= word_.length(); ++end)
        if (!ends.contains(end) && values_.is_in(word_.slice(begin, end, values_.budget), language))
          ends.insert(end);
    return ends.contains(word_.length());
  }

  bool some_cut(const std::function<bool(const LongWord&, const LongWord&)>& fits) const {
    for (Integer cut = 0; cut <= word_.length(); ++cut)
      if (fits(word_.slice(0, cut, values_.budget),
               word_.slice(cut, word_.length(), values_.budget)))
        return true;
    return false;
  }

  bool has_part_in(const Formula& language) const {
    return some_cut([&](const LongWord&, const LongWord& rest) {
      return Membership(values_, rest).some_cut([&](const LongWord& part, const LongWord&) {
        return values_.is_in(part, language);
      });
    });
  }

  LongWord flipped() const {
    LongWord other;
    for (const LongWord::Run& run : word_.runs())
      other.append(to_symbol(1 - run.symbol), run.length);
    return other;
  }

  /// PREFIX, SUFFIX, substrings and the quotients, which ask for words round this one.
  bool extends_into(const Formula& language) const {
    const std::string& name = language.text;
    const auto some_end = [&](bool is_open, const std::function<bool(const LongWord&)>& fits) {
      if (!is_open) return fits({});
      return some_word(values_, std::nullopt, [&](const LongWord& end) {
        return (language.operands.size() == 1 || values_.is_in(end, language.operands[1])) &&
               fits(end);
      });
    };
    return some_end(name != "prefix" && name != "right_quotient", [&](const LongWord& before) {
      return some_end(name != "suffix" && name != "left_quotient", [&](const LongWord& after) {
        return values_.is_in(joined(joined(before, word_, values_.budget), after, values_.budget),
                             language.operands[0]);
      });
    });
  }

  Evaluator& values_;
  const LongWord& word_;
};

}  // namespace

bool Evaluator::is_in(const LongWord& word, const Formula& language) {
  budget.spend(16);
  if (const Dfa* dfa = world != nullptr ? world->automaton(language) : nullptr) {
    State q = dfa->start();
    for (const LongWord::Run& run : word.runs())
      q = after_run(*dfa, q, run, budget);
    return dfa->is_accepting(q);
  }
  switch (language.op) {
    case Op::singleton:
      return word == this->word(language.operands[0]);
    case Op::any_symbol:
      return word.length() == 1;
    case Op::comprehension:
      return is_in_set(*this, word, language);
    case Op::power: {
      const Integer copies = number(language.operands[1]);
      if (language.operands[0].op == Op::any_symbol) return word.length() == copies;
      return copies >= 0 && Membership(*this, word).splits_into(copies, [&](std::size_t) {
        return language.operands.data();
      });
    }
    default:
      return Membership(*this, word).in_operation(language);
  }
}

}  // namespace nerode::logic
