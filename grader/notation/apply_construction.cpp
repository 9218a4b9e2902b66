// The new automaton is explored from its starts. For a state and a rule, the variables that stand
// bare on the left take their values from the state; the others are tried over their whole range.
#include <algorithm>
#include <map>
#include <nerode/engine/analysis.hpp>

#include "notation/construction.hpp"

namespace nerode::grader {
namespace {

/// A state of the new automaton, flattened: a tuple is its parts between `open` and `close`.
using Value = std::vector<Atom>;

Atom state_atom(std::size_t input, State q) {
  return {Atom::Kind::state, static_cast<std::uint8_t>(input), static_cast<std::int32_t>(q)};
}

State state_in(const Atom& atom) { return to_state(static_cast<std::size_t>(atom.value)); }

class Evaluator {
 public:
  Evaluator(const Vocabulary& vocabulary, const std::vector<Dfa>& inputs, const Budget& budget)
      : values(vocabulary.variables.size()),
        vocabulary_(vocabulary),
        inputs_(inputs),
        budget_(budget),
        state_ranges_(values.size()) {
    for (std::size_t v = 0; v < state_ranges_.size(); ++v) {
      const RuleVariable& variable = vocabulary_.variables[v];
      for (const State q :
           IdRange<State>(variable.type == Type::state ? inputs[variable.input].size() : 0)) {
        if (!variable.only_accepting || inputs[variable.input].is_accepting(q))
          state_ranges_[v].push_back(state_atom(variable.input, q));
      }
    }
  }

  std::vector<Atom> values;

  const std::vector<Atom>& range_of(std::size_t v) const {
    return vocabulary_.variables[v].type == Type::state ? state_ranges_[v]
                                                        : vocabulary_.variables[v].values;
  }

  void flatten(const Term& term, Value& out) {
    if (term.op != Term::Op::tuple) {
      out.push_back(atom(term));
      return;
    }
    out.push_back({Atom::Kind::open});
    for (const Term& part : term.operands)
      flatten(part, out);
    out.push_back({Atom::Kind::close});
  }

  Symbol symbol(const Term& term) {
    const Atom value = atom(term);
    const auto found = vocabulary_.symbol_of(value);
    if (!found) {
      fail(term.place,
           fmt::format("this can be {}, which is not a symbol of the alphabet",
                       value.kind == Atom::Kind::number ? std::to_string(value.value) : "a tag"),
           "narrow the variable's range, or add a condition");
    }
    return *found;
  }

  bool holds(const Term& term) {
    budget_.spend(1);
    const auto& operands = term.operands;
    const auto operand_holds = [&](const Term& operand) { return holds(operand); };
    switch (term.op) {
      case Term::Op::both:
        return std::ranges::all_of(operands, operand_holds);
      case Term::Op::either:
        return std::ranges::any_of(operands, operand_holds);
      case Term::Op::opposite:
        return !holds(operands[0]);
      case Term::Op::some:
        return holds_for_some(term.variable, operands[0]);
      case Term::Op::less:
        return atom(operands[0]).value < atom(operands[1]).value;
      case Term::Op::accepting:
        return inputs_[term.input].is_accepting(state_in(atom(operands[0])));
      case Term::Op::reaches:
        return reaches(term.input, state_in(atom(operands[0])), state_in(atom(operands[1])));
      default:
        return are_equal(operands[0], operands[1]);
    }
  }

 private:
  bool holds_for_some(std::size_t v, const Term& condition) {
    const Atom outer = values[v];
    const bool found = std::ranges::any_of(range_of(v), [&](const Atom& value) {
      values[v] = value;
      return holds(condition);
    });
    values[v] = outer;
    return found;
  }

  bool are_equal(const Term& left, const Term& right) {
    if (left.op != Term::Op::tuple) return atom(left) == atom(right);
    Value first;
    Value second;
    flatten(left, first);
    flatten(right, second);
    return first == second;
  }

  bool reaches(std::size_t input, State from, State to) {
    std::vector<bool>& reached = reached_[{input, from}];
    if (reached.empty()) reached = reachable_states(started_at(inputs_[input], from));
    return reached[to];
  }

  Atom atom(const Term& term) {
    budget_.spend(1);
    switch (term.op) {
      case Term::Op::constant:
        return term.constant;
      case Term::Op::variable:
        return values[term.variable];
      case Term::Op::start:
        return state_atom(term.input, inputs_[term.input].start());
      case Term::Op::other_symbol:
        return vocabulary_.symbols[1 - symbol(term.operands[0])];
      case Term::Op::delta: {
        State q = state_in(atom(term.operands[0]));
        for (const Term& a : std::span(term.operands).subspan(1))
          q = inputs_[term.input].next(q, symbol(a));
        return state_atom(term.input, q);
      }
      default:
        return calculate(term);
    }
  }

  Atom calculate(const Term& term) {
    const std::int64_t a = atom(term.operands[0]).value;
    const std::int64_t b = atom(term.operands[1]).value;
    std::int64_t result = term.op == Term::Op::add ? a + b : a - b;
    if (term.op == Term::Op::multiply) result = a * b;
    if (term.op == Term::Op::divide || term.op == Term::Op::modulo) {
      if (b == 0)
        fail(term.place, "this can divide by 0", "narrow the variable's range, or add a condition");
      const std::int64_t remainder = ((a % b) + b) % b;
      result = term.op == Term::Op::modulo ? remainder : (a - remainder) / b;
    }
    if (std::abs(result) > 1'000'000'000)
      fail(term.place, "this can be past the limit of 1,000,000,000", "keep it small with `mod`");
    return {Atom::Kind::number, 0, static_cast<std::int32_t>(result)};
  }

  const Vocabulary& vocabulary_;
  const std::vector<Dfa>& inputs_;
  const Budget& budget_;
  std::vector<std::vector<Atom>> state_ranges_;
  std::map<std::pair<std::size_t, State>, std::vector<bool>> reached_;
};

class Explorer {
 public:
  Explorer(const Construction& construction, const std::vector<Dfa>& inputs, const Budget& budget)
      : construction_(construction),
        vocabulary_(construction.vocabulary),
        inputs_(inputs),
        budget_(budget),
        evaluator_(vocabulary_, inputs, budget) {}

  Nfa explore() {
    for (const Rule& rule : construction_.starts) {
      each_instance(rule, nullptr, [&] { nfa_.starts.push_back(state_for(*rule.to)); });
    }
    for (std::size_t i = 0; i < states_.size(); ++i) {
      for (const Rule& rule : construction_.accepts) {
        each_instance(rule, states_[i], [&] { nfa_.accepting[i] = true; });
      }
      for (const Rule& rule : construction_.transitions) {
        each_instance(rule, states_[i], [&] {
          budget_.spend(2 * sizeof(Transition));
          nfa_.add(to_state(i), rule.label ? evaluator_.symbol(*rule.label) : epsilon,
                   state_for(*rule.to));
        });
      }
    }
    return nfa_.build(vocabulary_.alphabet);
  }

  Strings names() const {
    Strings all;
    std::map<std::string, std::size_t> uses;
    for (const Value* state : states_) {
      std::string name;
      for (const Atom& atom : *state) {
        name += name.empty() || name.ends_with('(') || atom.kind == Atom::Kind::close ? "" : ", ";
        name += name_of_atom(atom);
      }
      budget_.spend(2 * name.size());
      // A tag may be spelt like one of the input's states.
      all.push_back(name + std::string(uses[name]++, '\''));
    }
    return all;
  }

 private:
  std::string name_of_atom(const Atom& atom) const {
    const auto index = static_cast<std::size_t>(atom.value);
    switch (atom.kind) {
      case Atom::Kind::number:
        return std::to_string(atom.value);
      case Atom::Kind::symbol:
        return vocabulary_.alphabet.names()[index];
      case Atom::Kind::tag:
        return vocabulary_.tags[index];
      case Atom::Kind::state:
        return input_state_names(atom.input, inputs_.size(), index + 1).back();
      default:
        return atom.kind == Atom::Kind::open ? "(" : ")";
    }
  }

  const std::vector<Atom>& range_of(std::size_t v) const { return evaluator_.range_of(v); }

  State state_for(const Term& term) {
    scratch_.clear();
    evaluator_.flatten(term, scratch_);
    const auto [entry, is_new] = numbers_.try_emplace(scratch_, to_state(states_.size()));
    if (is_new) {
      budget_.add_state(96 + (sizeof(Atom) * scratch_.size()));
      states_.push_back(&entry->first);
      nfa_.add_state();
    }
    return entry->second;
  }

  /// False if the state cannot be an instance of the term. A computed part is checked later.
  bool bind(const Term& term, const Value& state, std::size_t& at) {
    if (at == state.size()) return false;
    const Atom atom = state[at++];
    if (term.op == Term::Op::tuple) {
      const auto binds = [&](const Term& part) { return bind(part, state, at); };
      if (atom.kind != Atom::Kind::open || !std::ranges::all_of(term.operands, binds) ||
          at == state.size())
        return false;
      return state[at++].kind == Atom::Kind::close;
    }
    if (term.op == Term::Op::constant) return atom == term.constant;
    if (term.op != Term::Op::variable) {
      has_computed_part_ = true;
      return atom.kind != Atom::Kind::open && atom.kind != Atom::Kind::close;
    }
    if (is_bound(term.variable)) return evaluator_.values[term.variable] == atom;
    bound_ |= std::uint64_t{1} << term.variable;
    evaluator_.values[term.variable] = atom;
    budget_.spend(range_of(term.variable).size() / 8);
    return std::ranges::find(range_of(term.variable), atom) != range_of(term.variable).end();
  }

  bool is_bound(std::size_t v) const { return ((bound_ >> v) & 1U) != 0; }

  template <typename Visit>
  void each_instance(const Rule& rule, const Value* state, const Visit& visit) {
    budget_.spend(4 + (state != nullptr ? state->size() : 0));
    bound_ = 0;
    has_computed_part_ = false;
    std::size_t at = 0;
    if (state == nullptr || bind(*rule.from, *state, at)) try_values(rule, 0, state, visit);
  }

  template <typename Visit>
  void try_values(const Rule& rule, std::size_t next, const Value* state, const Visit& visit) {
    while (next < rule.variables.size() && is_bound(rule.variables[next]))
      ++next;
    budget_.spend(2);
    if (next < rule.variables.size()) {
      for (const Atom& value : range_of(rule.variables[next])) {
        evaluator_.values[rule.variables[next]] = value;
        try_values(rule, next + 1, state, visit);
      }
      return;
    }
    if (rule.condition && !evaluator_.holds(*rule.condition)) return;
    if (has_computed_part_) {
      scratch_.clear();
      evaluator_.flatten(*rule.from, scratch_);
      if (scratch_ != *state) return;
    }
    visit();
  }

  const Construction& construction_;
  const Vocabulary& vocabulary_;
  const std::vector<Dfa>& inputs_;
  const Budget& budget_;
  Evaluator evaluator_;
  std::map<Value, State> numbers_;
  std::vector<const Value*> states_;
  NfaBuilder nfa_;
  Value scratch_;
  /// One bit a variable.
  std::uint64_t bound_ = 0;
  bool has_computed_part_ = false;
};

}  // namespace

Strings input_state_names(std::size_t input, std::size_t inputs, std::size_t states) {
  Strings names;
  while (names.size() < states)
    names.push_back(
        fmt::format("{}{}", inputs == 1 ? 'q' : static_cast<char>('p' + input), names.size()));
  return names;
}

Nfa apply_construction(const Construction& construction, const std::vector<Dfa>& inputs,
                       const Budget& budget, Strings* names) {
  Explorer explorer(construction, inputs, budget);
  Nfa nfa = explorer.explore();
  if (names != nullptr) *names = explorer.names();
  return nfa;
}

}  // namespace nerode::grader
