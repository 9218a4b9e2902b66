// The new automaton is explored from its starts. For a state and a rule, the variables that stand
// bare on the left take their values from the state; the others are tried over their whole range.
#include <algorithm>
#include <map>

#include "formats/rules/construction.hpp"
#include "logic/evaluator.hpp"

namespace nerode::grader {
namespace {

/// A state of the new automaton, flattened: a tuple is its parts between `open` and `close`.
using Value = std::vector<Atom>;

constexpr std::size_t most_states_in_a_set = 31;
constexpr std::size_t most_states_for_subsets = 16;

std::vector<Atom> states_of(const auto& machine, const RuleVariable& variable) {
  std::vector<Atom> states;
  for (const State q : machine.states())
    if (!variable.only_accepting || machine.is_accepting(q))
      states.push_back(logic::state_atom(variable.input, q));
  return states;
}

std::vector<Atom> subsets_of(const Nfa& nfa, std::size_t input, const Budget& budget) {
  const std::uint32_t count = std::uint32_t{1} << nfa.size();
  budget.spend(count);
  return mapped(IdRange<std::uint32_t>(count), std::bind_front(logic::set_atom, input));
}

class Explorer {
 public:
  /// There may be NFAs alone.
  Explorer(const Construction& construction, const std::vector<Dfa>& dfas,
           const std::vector<Nfa>& nfas, const Budget& budget)
      : construction_(construction),
        vocabulary_(construction.vocabulary),
        budget_(budget),
        evaluator_{.budget = budget, .inputs = dfas, .nfas = nfas, .symbols = vocabulary_.symbols},
        state_ranges_(vocabulary_.variables.size()) {
    for (const Nfa& nfa : nfas)
      if (nfa.size() >
              (vocabulary_.has_set_variable() ? most_states_for_subsets : most_states_in_a_set) &&
          vocabulary_.uses_sets)
        throw BudgetExceeded("an input has too many states for sets of them");
    for (const RuleVariable& variable : vocabulary_.variables) {
      std::vector<Atom>& own = state_ranges_[evaluator_.ranges.size()];
      if (variable.sort == Sort::state)
        own = dfas.empty() ? states_of(nfas[variable.input], variable)
                           : states_of(dfas[variable.input], variable);
      if (variable.sort == Sort::states)
        own = subsets_of(nfas[variable.input], variable.input, budget);
      evaluator_.ranges.emplace_back(variable.values.empty() ? own : variable.values);
    }
    evaluator_.values.resize(evaluator_.ranges.size());
  }

  Nfa explore() {
    for (const Rule& rule : construction_.starts)
      each_instance(rule, nullptr, [&] { nfa_.starts.push_back(state_for(*rule.to)); });
    for (std::size_t i = 0; i < states_.size(); ++i) {
      for (const Rule& rule : construction_.accepts)
        each_instance(rule, states_[i], [&] { nfa_.accepting[i] = true; });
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
        return input_state_names(atom.input, vocabulary_.suffixes.size(), index + 1).back();
      case Atom::Kind::states: {
        StateSet members;
        for (const State q : IdRange<State>(most_states_in_a_set))
          if (((index >> q) & 1U) != 0) members.push_back(q);
        return set_name(members, input_state_names(atom.input, vocabulary_.suffixes.size(),
                                                   most_states_in_a_set));
      }
      default:
        return atom.kind == Atom::Kind::open ? "(" : ")";
    }
  }

  std::span<const Atom> range_of(std::size_t v) const { return evaluator_.ranges[v]; }

  State state_for(const Formula& term) {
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
  bool bind(const Formula& term, const Value& state, std::size_t& at) {
    if (at == state.size()) return false;
    const Atom atom = state[at++];
    if (term.op == Op::tuple) {
      const auto binds = [&](const Formula& part) { return bind(part, state, at); };
      if (atom.kind != Atom::Kind::open || !std::ranges::all_of(term.operands, binds) ||
          at == state.size())
        return false;
      return state[at++].kind == Atom::Kind::close;
    }
    if (term.op == Op::constant) return atom == term.constant;
    if (term.op != Op::variable) {
      has_computed_part_ = true;
      return atom.kind != Atom::Kind::open && atom.kind != Atom::Kind::close;
    }
    if (is_bound(term.variable)) return evaluator_.values[term.variable] == atom;
    bound_ |= std::uint64_t{1} << term.variable;
    evaluator_.values[term.variable] = atom;
    if (term.sort == Sort::states)
      return atom == logic::set_atom(term.input, static_cast<std::uint32_t>(atom.value));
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
    if (state == nullptr || bind(*rule.from, *state, at))
      on_line(rule.line, [&] { try_values(rule, 0, state, visit); });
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

  const Budget& budget_;
  logic::Evaluator evaluator_;
  std::vector<std::vector<Atom>> state_ranges_;
  std::map<Value, State> numbers_;
  std::vector<const Value*> states_;
  NfaBuilder nfa_;
  Value scratch_;
  /// One bit a variable.
  std::uint64_t bound_ = 0;
  bool has_computed_part_ = false;
};

Nfa explored(const Construction& construction, const std::vector<Dfa>& dfas,
             const std::vector<Nfa>& nfas, const Budget& budget, Strings* names) {
  Explorer explorer(construction, dfas, nfas, budget);
  Nfa nfa = explorer.explore();
  if (names != nullptr) *names = explorer.names();
  return nfa;
}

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
  return explored(construction, inputs,
                  construction.vocabulary.uses_sets
                      ? mapped(inputs, [](const Dfa& m) { return to_nfa(m); })
                      : std::vector<Nfa>(),
                  budget, names);
}

Nfa apply_construction(const Construction& construction, const std::vector<Nfa>& inputs,
                       const Budget& budget, Strings* names) {
  return explored(construction, {}, inputs, budget, names);
}

}  // namespace nerode::grader
