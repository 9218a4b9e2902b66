// One "for some", whose goals must all hold.
#include <algorithm>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/patterns.hpp>
#include <set>

#include "logic/compiler/compiler.hpp"
#include "logic/compiler/elimination.hpp"
#include "logic/compiler/presburger.hpp"

namespace nerode::logic::compiler {

class Block {
 public:
  Block(Compiler& compiler, const Names& names, Scope scope)
      : compiler_(compiler),
        context_(compiler.context_),
        scope_(std::move(scope)),
        first_own_(context_.next_variable) {
    for (const Formula* name : names)
      if (name->sort == Sort::word)
        scope_.words[name->text] = fresh();
      else
        scope_.numbers[name->text] =
            Linear::of({.variable = numbers_.emplace_back(context_.fresh())});
  }

  void add(const Goal& goal) {
    const Formula& f = *goal.formula;
    if (goal.is_whole) {
      whole_.values[goal.word.value()[0].variable] = term(f);
      offset_ = f.offset;
    } else if (goal.word) {
      if (f.sort == Sort::word)
        equate(*goal.word, term(f), f.offset);
      else
        add_membership(*goal.word, f, true);
    } else if (f.op == (goal.holds ? Op::equal : Op::unequal) && f.operands[0].sort == Sort::word) {
      equate(term(f.operands[0]), term(f.operands[1]), f.offset);
    } else if (goal.holds && f.op == Op::related) {
      add_relation(f, term(f.operands[0]), term(f.operands[1]));
    } else if (goal.holds && f.op == Op::member && is_a_root(f.operands[0])) {
      later([this, &f](const Solution&, const Scope& scope) {
        return compiler_.root_membership(f.operands[0], f.operands[1], scope);
      });
    } else if (goal.holds && f.op == Op::member) {
      add_membership(term(f.operands[0]), f.operands[1], false);
    } else {
      later([this, goal](const Solution&, const Scope& scope) {
        const Condition found = compiler_.condition(*goal.formula, scope);
        return goal.holds ? found : opposite_of(found);
      });
    }
  }

  Condition solve() {
    Conditions ways;
    for (const Solution& solution : solutions_of(equations_, whole_, first_own_, context_))
      ways.push_back(under(solution));
    return united(std::move(ways), context_);
  }

 private:
  /// A condition that waits until the equations are solved.
  using Later = std::function<Condition(const Solution&, const Scope&)>;

  Term fresh() { return {{context_.fresh()}}; }
  void later(Later condition) { waiting_.push_back(std::move(condition)); }

  void equate(Term left, Term right, std::size_t offset) {
    equations_.push_back({std::move(left), std::move(right), offset_ = offset});
  }

  void require(const Term& word, const Nfa& language) {
    later([this, word, machine = std::make_shared<Machine>(language)](const Solution& solution,
                                                                      const Scope&) {
      return member(solution.resolved(word), machine, context_);
    });
  }

  bool is_a_root(const Formula& word) const {
    return word.op == Op::repetition && !is_constant(word.operands[0], scope_) &&
           !is_constant(word.operands[1], scope_);
  }

  /// `u^n` is a word of u* whose length is n times that of u.
  Term term(const Formula& word) {
    return compiler_.term(word, scope_, [&](const Formula& power) {
      const Word base = compiler_.constant_word(power.operands[0], scope_);
      const Term copies = base.empty() ? Term() : fresh();
      require(copies, star(from_words({base}, context_.alphabet)));
      later([=, this, &power](const Solution& solution, const Scope& scope) {
        return compiler_.of_number(
            compiler_.number(power.operands[1], scope), [&](const Linear& n) {
              if (base.empty()) return at_least_zero(n, power.offset);
              return zero(length_of(solution.resolved(copies)) - (Integer(base.size()) * n),
                          power.offset);
            });
      });
      return scope_.powers[{power.offset, power.operands[1].offset}] = copies;
    });
  }

  void add_membership(const Term& word, const Formula& language, bool must_open) {
    const bool opens = must_open || !is_constant(language, scope_);
    if (opens && language.op == Op::singleton) {
      equate(word, term(language.operands[0]), language.offset);
    } else if (opens && language.op == Op::operation && language.text == "concat") {
      Term pieces;
      for (const Formula& part : language.operands) {
        const Term piece = part.op == Op::singleton ? term(part.operands[0]) : fresh();
        if (part.op != Op::singleton) add_membership(piece, part, false);
        pieces = std::move(pieces) + piece;
      }
      equate(word, pieces, language.offset);
    } else {
      later([this, word, &language](const Solution& solution, const Scope& scope) {
        return compiler_.membership(solution.resolved(word), language, scope);
      });
    }
  }

  void add_relation(const Formula& relation, const Term& part, const Term& whole) {
    const Alphabet& alphabet = context_.alphabet;
    if (relation.is("subsequence_of")) {
      links_.push_back({part, whole, relation.offset});
      return;
    }
    if (const auto word = spelling_of(part); word && !relation.is("run_of")) {
      require(whole, (relation.is("prefix_of")   ? starting_with
                      : relation.is("suffix_of") ? ending_with
                                                 : containing)(*word, alphabet));
      return;
    }
    const Term before = relation.is("prefix_of") ? Term() : fresh();
    const Term after = relation.is("suffix_of") ? Term() : fresh();
    equate(whole, before + part + after, relation.offset);
    if (!relation.is("run_of")) return;
    later([=, this](const Solution& solution, const Scope&) {
      Conditions runs;
      for (const Symbol a : alphabet.symbols()) {
        const Nfa one = from_words({{a}}, alphabet);
        runs.push_back(all_of(
            {member(solution.resolved(part), concatenate(one, star(one)), context_),
             opposite_of(member(solution.resolved(before), ending_with({a}, alphabet), context_)),
             opposite_of(
                 member(solution.resolved(after), starting_with({a}, alphabet), context_))}));
      }
      return any_of(std::move(runs));
    });
  }

  Condition under(const Solution& solution) {
    Scope scope = scope_;
    for (auto& [name, word] : scope.words)
      word = solution.resolved(word);
    for (auto& [place, word] : scope.powers)
      word = solution.resolved(word);
    Conditions parts;
    for (const auto& [word, spelling] : solution.spelt)
      parts.push_back(
          member(solution.resolved(word), from_words({spelling}, context_.alphabet), context_));
    for (const Later& waiting : waiting_)
      if (parts.emplace_back(waiting(solution, scope)).is(false)) return Condition::that_is(false);
    std::set<Variable> placed;
    const std::vector<Strand> owned = owned_strands(solution, placed);
    std::vector<Strand> strands = linked_strands(solution, placed, parts);
    Condition all = all_of(std::move(parts));
    for (const Variable n : numbers_)
      all = for_some_number(n, all, context_);
    add_hidden_strands(all, placed, strands);
    strands.insert(strands.end(), owned.begin(), owned.end());
    return eliminated(all, strands, context_);
  }

  /// Whether the term's variables are this block's, and stand nowhere else.
  bool can_be_a_head(const Term& term, const std::set<Variable>& placed) const {
    return !mentions(term, [&](Variable v) {
      return v < first_own_ || placed.contains(v) ||
             std::ranges::count(term, v, &Piece::variable) > 1;
    });
  }

  static void place(const Term& head, std::set<Variable>& placed) {
    for (const Piece& piece : head)
      placed.insert(piece.variable);
  }

  /// The words from outside that the equations have taken apart.
  std::vector<Strand> owned_strands(const Solution& solution, std::set<Variable>& placed) const {
    std::vector<Strand> strands;
    for (const auto& [variable, value] : solution.values) {
      if (variable >= first_own_) break;
      const Term head = solution.resolved(value);
      if (!can_be_a_head(head, placed)) refuse_as_copied(offset_);
      place(head, placed);
      strands.push_back({head, variable});
    }
    return strands;
  }

  /// For `subsequence_of`. One side of each must go before the other, and before any link that has
  /// it.
  std::vector<Strand> linked_strands(const Solution& solution, std::set<Variable>& placed,
                                     Conditions& parts) const {
    std::vector<Equation> links;
    for (const auto& [left, right, offset] : links_) {
      const Equation link{solution.resolved(left), solution.resolved(right), offset};
      if (const auto part = spelling_of(link.left))
        parts.push_back(
            member(link.right, supersequences(from_words({*part}, context_.alphabet)), context_));
      else if (const auto whole = spelling_of(link.right))
        parts.push_back(
            member(link.left, subsequences(from_words({*whole}, context_.alphabet)), context_));
      else if (link.left != link.right)
        links.push_back(link);
    }
    const auto can_go = [&](const Term& side) {
      std::ptrdiff_t sides = 0;
      for (const Equation& link : links)
        sides += (mentions(link.left, variables_of(side)) ? 1 : 0) +
                 (mentions(link.right, variables_of(side)) ? 1 : 0);
      return sides == 1 && can_be_a_head(side, placed);
    };
    std::vector<Strand> strands;
    while (!links.empty()) {
      const auto next = std::ranges::find_if(
          links, [&](const Equation& link) { return can_go(link.left) || can_go(link.right); });
      if (next == links.end()) refuse_as_copied(links[0].offset);
      const bool is_left = can_go(next->left);
      strands.push_back({is_left ? next->left : next->right, std::nullopt,
                         is_left ? next->right : next->left, is_left});
      place(strands.back().head, placed);
      links.erase(next);
    }
    return strands;
  }

  /// The block's words that are no part of any other.
  void add_hidden_strands(const Condition& condition, const std::set<Variable>& placed,
                          std::vector<Strand>& strands) const {
    std::set<Variable> hidden;
    const VariableTest note = [&](Variable v) {
      if (v >= first_own_ && !placed.contains(v)) hidden.insert(v);
      return false;
    };
    for (const Test* test : tests_in(condition))
      test->mentions(note);
    for (const Strand& strand : strands)
      mentions(strand.linked.value(), note);
    for (const Variable v : hidden)
      strands.push_back({{{v}}});
  }

  Compiler& compiler_;
  Context& context_;
  Scope scope_;
  Variable first_own_;
  std::vector<Variable> numbers_;
  /// The value of the word of the set that is being compiled, if this block is that set's.
  Solution whole_;
  std::vector<Equation> equations_;
  /// Each left side is a subsequence of its right.
  std::vector<Equation> links_;
  std::vector<Later> waiting_;
  /// Where the last equation stands.
  std::size_t offset_ = 0;
};

Condition Compiler::for_some_pieces(const Names& names, const Goals& goals, const Scope& scope) {
  Block block(*this, names, scope);
  for (const Goal& goal : goals)
    block.add(goal);
  return block.solve();
}

}  // namespace nerode::logic::compiler
