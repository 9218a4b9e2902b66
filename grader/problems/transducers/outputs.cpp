#include "problems/transducers/outputs.hpp"

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/simulate.hpp>
#include <set>

namespace nerode::grader {
namespace {

OutputMachine rewired(OutputMachine machine, const std::vector<State>& table, State start) {
  machine.dfa = {machine.dfa.alphabet(), table, start, machine.dfa.accepting()};
  return machine;
}

/// Any repair changes something on the way of the first wrong input. `targets` are the states that
/// it may lead to.
bool can_agree(const OutputMachine& answer, const OutputMachine& reference, std::size_t edits,
               const std::vector<bool>& targets, const Budget& budget) {
  const Dfa& dfa = answer.dfa;
  budget.spend(200 + (40 * answer.outputs.size()));
  const auto input = first_wrong_input(answer, reference, budget);
  if (!input || edits == 0) return !input;
  const auto works = [&](const OutputMachine& changed) {
    return can_agree(changed, reference, edits - 1, targets, budget);
  };
  const std::vector<State> own = trace(dfa, *input);
  OutputMachine relabelled = answer;
  if (input->empty()) {
    relabelled.outputs[dfa.start()] = reference.outputs[reference.dfa.start()];
  } else if (!answer.is_moore || own.back() != dfa.dead()) {
    const Word before(input->begin(), input->end() - 1);
    relabelled.outputs[answer.output_index(own[before.size()], input->back())] =
        reference.output(run(reference.dfa, reference.dfa.start(), before), input->back());
  }
  if (own.back() != dfa.dead() && works(relabelled)) return true;
  for (const State to : dfa.states()) {
    if (!targets[to]) continue;
    if (to != dfa.start() && works(rewired(answer, dfa.table(), to))) return true;
    for (std::size_t i = 0; i < input->size(); ++i) {
      std::vector<State> table = dfa.table();
      // A transition that was missing comes with its output.
      if (std::exchange(table[(own[i] * dfa.alphabet().size()) + (*input)[i]], to) != to &&
          works(rewired(own[i + 1] == dfa.dead() ? relabelled : answer, table, dfa.start())))
        return true;
    }
  }
  return false;
}

}  // namespace

std::optional<std::string> written_on(const OutputMachine& machine, const Word& word,
                                      bool with_first) {
  State q = machine.dfa.start();
  std::string text = with_first && machine.is_moore ? machine.outputs[q] : "";
  for (const Symbol a : word) {
    if (machine.dfa.next(q, a) == machine.dfa.dead()) return std::nullopt;
    text += machine.output(q, a);
    q = machine.dfa.next(q, a);
  }
  return text;
}

std::optional<Word> first_wrong_input(const OutputMachine& answer, const OutputMachine& reference,
                                      const Budget& budget) {
  const std::pair start(answer.dfa.start(), reference.dfa.start());
  if (answer.is_moore && reference.is_moore &&
      answer.outputs[start.first] != reference.outputs[start.second])
    return Word();
  std::vector<std::pair<std::pair<State, State>, Word>> queue{{start, {}}};
  std::set<std::pair<State, State>> seen{start};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const auto [p, q] = queue[i].first;
    for (const Symbol a : reference.dfa.alphabet().symbols()) {
      budget.spend(60 + (4 * queue[i].second.size()));
      const std::pair next(answer.dfa.next(p, a), reference.dfa.next(q, a));
      if (next.second == reference.dfa.dead()) continue;
      if (next.first == answer.dfa.dead() || answer.output(p, a) != reference.output(q, a))
        return concatenate(queue[i].second, {a});
      if (seen.insert(next).second) queue.emplace_back(next, concatenate(queue[i].second, {a}));
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> edits_to_agree(const OutputMachine& answer,
                                          const OutputMachine& reference, std::size_t most,
                                          const Budget& budget) {
  // One slip can cut states off. Otherwise states that are never reached must not help.
  if (can_agree(answer, reference, 1, std::vector<bool>(answer.dfa.size(), true), budget)) return 1;
  for (std::size_t edits = 2; edits <= most; ++edits)
    if (can_agree(answer, reference, edits, reachable_states(answer.dfa), budget)) return edits;
  return std::nullopt;
}

}  // namespace nerode::grader
