#include "problems/methods/textbook_methods.hpp"

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/simulate.hpp>

namespace nerode::grader {
namespace {

/// An NFA that is being put together from parts.
struct Assembly {
  NfaBuilder nfa;
  Strings names;

  /// A part's starts and accepting states, which are no longer marked as such.
  struct Ends {
    std::vector<State> starts;
    std::vector<State> accepting;
  };

  State fresh(const char* name) {
    names.push_back(fresh_name(name, names));
    return nfa.add_state();
  }

  Ends add(const NamedNfa& part) {
    const auto moved = [first = names.size()](State q) { return to_state(first + q); };
    Ends ends{mapped(part.nfa.starts(), moved)};
    for (const auto& [from, a, to] : part.nfa.transitions())
      nfa.add(moved(from), a, moved(to));
    for (const State q : part.nfa.states()) {
      fresh(part.names[q].c_str());
      if (part.nfa.is_accepting(q)) ends.accepting.push_back(moved(q));
    }
    return ends;
  }

  void link(const std::vector<State>& from, const std::vector<State>& to) {
    for (const State p : from)
      for (const State q : to)
        nfa.add(p, epsilon, q);
  }

  NamedNfa finish(const Ends& ends, const Alphabet& alphabet) {
    nfa.starts = ends.starts;
    for (const State q : ends.accepting)
      nfa.accepting[q] = true;
    return {nfa.build(alphabet), names};
  }
};

using Ends = Assembly::Ends;

/// Which new states a construction adds.
enum class NewStates : std::uint8_t { start, start_and_end, none };
enum class Joint : std::uint8_t { by_epsilon, merged, with_new_ends };
enum class Loop : std::uint8_t {
  to_old_start,
  thompson,
  through_new_ends,
  to_new_start,
  through_new_start
};

Ends with_new_states(Assembly& whole, Ends ends, NewStates wanted) {
  if (wanted == NewStates::none) return ends;
  const State start = whole.fresh("start");
  whole.link({start}, std::exchange(ends.starts, {start}));
  if (wanted == NewStates::start) return ends;
  const State end = whole.fresh("end");
  whole.link(std::exchange(ends.accepting, {end}), {end});
  return ends;
}

NamedNfa union_of(std::span<const NamedNfa> parts, NewStates wanted) {
  Assembly whole;
  Ends all;
  for (const NamedNfa& part : parts) {
    const Ends own = whole.add(part);
    append(all.starts, own.starts);
    append(all.accepting, own.accepting);
  }
  return whole.finish(with_new_states(whole, all, wanted), parts[0].nfa.alphabet());
}

NamedNfa kept_states(const NamedNfa& machine, const std::vector<bool>& keep) {
  Strings names;
  for (const State q : machine.nfa.states())
    if (keep[q]) names.push_back(machine.names[q]);
  return {restrict_to(machine.nfa, keep), names};
}

NamedNfa concatenation_of(const NamedNfa& first, const NamedNfa& second, Joint joint) {
  Assembly whole;
  const Ends left = whole.add(first);
  const Ends right = whole.add(second);
  const Alphabet& alphabet = first.nfa.alphabet();
  auto& transitions = whole.nfa.transitions;
  const bool can_merge =
      joint == Joint::merged && left.accepting.size() == 1 && right.starts.size() == 1 &&
      (std::ranges::count(transitions, left.accepting[0], &Transition::from) == 0 ||
       std::ranges::count(transitions, right.starts[0], &Transition::to) == 0);
  if (!can_merge) {
    whole.link(left.accepting, right.starts);
    return whole.finish(
        with_new_states(whole, {left.starts, right.accepting},
                        joint == Joint::with_new_ends ? NewStates::start_and_end : NewStates::none),
        alphabet);
  }
  const auto merged = [&](State q) { return q == right.starts[0] ? left.accepting[0] : q; };
  for (Transition& transition : transitions)
    transition = {merged(transition.from), transition.symbol, merged(transition.to)};
  std::vector<bool> keep(whole.names.size(), true);
  keep[right.starts[0]] = false;
  return kept_states(whole.finish({left.starts, mapped(right.accepting, merged)}, alphabet), keep);
}

NamedNfa star_of(const NamedNfa& part, Loop loop) {
  Assembly whole;
  const Ends old = whole.add(part);
  const bool has_end = loop == Loop::thompson || loop == Loop::through_new_ends;
  Ends ends = with_new_states(whole, old, has_end ? NewStates::start_and_end : NewStates::start);
  if (has_end) whole.link(ends.starts, ends.accepting);
  if (loop == Loop::to_old_start || loop == Loop::thompson)
    whole.link(old.accepting, old.starts);
  else
    whole.link(ends.accepting, ends.starts);
  if (loop == Loop::through_new_start) ends.accepting.clear();
  if (!has_end) append(ends.accepting, ends.starts);
  return whole.finish(ends, part.nfa.alphabet());
}

NamedNfa reversal_of(const NamedNfa& part, NewStates wanted) {
  Assembly whole;
  const Ends old = whole.add(part);
  for (Transition& transition : whole.nfa.transitions)
    std::swap(transition.from, transition.to);
  return whole.finish(with_new_states(whole, {old.accepting, old.starts}, wanted),
                      part.nfa.alphabet());
}

/// Which states accept, once the ε-moves are gone.
enum class Acceptance : std::uint8_t { by_closure, start_too, as_before };

NamedNfa without_epsilon_moves(const NamedNfa& machine, bool closes_before, bool closes_after,
                               Acceptance acceptance) {
  const Nfa& nfa = machine.nfa;
  NfaBuilder result{.starts = closes_before ? nfa.starts() : epsilon_closure(nfa, nfa.starts())};
  for (const State q : nfa.states()) {
    const StateSet closure = epsilon_closure(nfa, {q});
    const bool may_gain =
        acceptance == Acceptance::by_closure ||
        (acceptance == Acceptance::start_too && std::ranges::count(nfa.starts(), q) > 0);
    result.add_state(may_gain ? any_accepting(nfa, closure) : nfa.is_accepting(q));
    for (const State p : closes_before ? closure : StateSet{q})
      for (const auto& [a, to] : nfa.moves(p))
        for (const State r : a == epsilon   ? StateSet()
                             : closes_after ? epsilon_closure(nfa, {to})
                                            : StateSet{to})
          result.add(q, a, r);
  }
  return {result.build(nfa.alphabet()), machine.names};
}

std::vector<NamedNfa> ways_without_epsilon(const NamedNfa& machine) {
  std::vector<NamedNfa> ways{without_epsilon_moves(machine, true, false, Acceptance::by_closure),
                             without_epsilon_moves(machine, true, true, Acceptance::start_too),
                             without_epsilon_moves(machine, true, true, Acceptance::by_closure),
                             without_epsilon_moves(machine, false, true, Acceptance::as_before),
                             without_epsilon_moves(machine, false, true, Acceptance::by_closure)};
  append(ways, mapped(ways, [](const NamedNfa& way) {
           return kept_states(way, reachable_states(way.nfa));
         }));
  return ways;
}

constexpr std::array all_new_states{NewStates::start, NewStates::start_and_end, NewStates::none};
constexpr std::array all_joints{Joint::by_epsilon, Joint::merged, Joint::with_new_ends};
constexpr std::array all_loops{Loop::to_old_start, Loop::thompson, Loop::through_new_ends,
                               Loop::to_new_start, Loop::through_new_start};

/// One book's way with each case of a regex.
struct ThompsonStyle {
  /// Whether ε and ∅ have an end of their own.
  bool has_two_states;
  NewStates for_union;
  Joint joint;
  Loop loop;
  enum class Grouping : std::uint8_t { from_left, from_right, all_at_once } grouping;

  NamedNfa leaf(const Regex& regex, const Alphabet& alphabet) const {
    const bool is_symbol = regex.kind() == Regex::Kind::symbol;
    NfaBuilder nfa{.starts = {State{0}}};
    nfa.add_state(!has_two_states && regex.kind() == Regex::Kind::empty_word);
    if (is_symbol || has_two_states) nfa.add_state(true);
    if (is_symbol || (has_two_states && regex.kind() == Regex::Kind::empty_word))
      nfa.add(State{0}, is_symbol ? regex.symbol() : epsilon, State{1});
    return numbered(nfa.build(alphabet));
  }

  /// The regex is small, so this may recurse.
  NamedNfa build(const Regex& regex, const Alphabet& alphabet) const {
    if (regex.children().empty()) return leaf(regex, alphabet);
    if (regex.kind() == Regex::Kind::star)
      return numbered(star_of(build(regex.left(), alphabet), loop).nfa);
    const bool is_union = regex.kind() == Regex::Kind::union_of;
    std::vector<NamedNfa> parts = mapped(operands(regex, regex.kind()),
                                         [&](const Regex& part) { return build(part, alphabet); });
    if (is_union && grouping == Grouping::all_at_once)
      return numbered(union_of(parts, for_union).nfa);
    while (parts.size() > 1) {
      const auto pair = grouping == Grouping::from_right ? parts.end() - 2 : parts.begin();
      pair[0] = numbered(
          (is_union ? union_of({pair, 2}, for_union) : concatenation_of(pair[0], pair[1], joint))
              .nfa);
      parts.erase(pair + 1);
    }
    return parts[0];
  }
};

}  // namespace

std::vector<Nfa> thompson_variants(const Regex& regex, const Alphabet& alphabet) {
  using enum ThompsonStyle::Grouping;
  std::vector<Nfa> variants;
  for (const auto grouping : {from_left, from_right, all_at_once})
    for (const bool has_two_states : {false, true})
      for (const NewStates for_union : all_new_states)
        for (const Joint joint : all_joints)
          for (const Loop loop : all_loops)
            if (Nfa nfa = ThompsonStyle{has_two_states, for_union, joint, loop, grouping}
                              .build(regex, alphabet)
                              .nfa;
                std::ranges::count(variants, nfa) == 0)
              variants.push_back(std::move(nfa));
  return variants;
}

std::vector<NamedNfa> variants_of(Method method, const std::vector<NamedNfa>& given) {
  switch (method) {
    case Method::union_of:
      return mapped(all_new_states, [&](NewStates wanted) { return union_of(given, wanted); });
    case Method::concat:
      return mapped(all_joints,
                    [&](Joint joint) { return concatenation_of(given[0], given[1], joint); });
    case Method::star:
      return mapped(all_loops, [&](Loop loop) { return star_of(given[0], loop); });
    case Method::reverse:
      return mapped(all_new_states,
                    [&](NewStates wanted) { return reversal_of(given[0], wanted); });
    default:
      return ways_without_epsilon(given[0]);
  }
}

NamedNfa side_by_side(const std::vector<NamedNfa>& parts) {
  return union_of(parts, NewStates::none);
}

}  // namespace nerode::grader
