#include <nerode/engine/equivalence.hpp>

#include "formats/labels.hpp"
#include "problems/languages/repair/arrow_edits.hpp"
#include "problems/languages/repair/dfa_repair.hpp"
#include "problems/languages/repair/labelling.hpp"
#include "problems/languages/repair/search.hpp"

namespace nerode::grader {
namespace {

using ArrowSearch = EditSearch<ArrowEdits>;
using Marked = std::vector<bool>;

std::size_t marked_count(const Marked& marked) {
  return static_cast<std::size_t>(std::ranges::count(marked, true));
}

/// The states that some accepted word passes through.
Marked useful_states(const Nfa& nfa) {
  Marked useful = reachable_states(nfa);
  const Marked live = live_states(nfa);
  for (const State q : nfa.states())
    useful[q] = useful[q] && live[q];
  return useful;
}

Nfa started_in(const Nfa& nfa, State q) {
  return {nfa.alphabet(), nfa.transitions(), {q}, nfa.accepting()};
}

/// How many of the first `written` states the repaired machine does without, beyond one: a state
/// too many is an ordinary slip. A DFA's traps are in use, but an NFA's dead branch is a second
/// guess.
std::size_t dropped_states(const Nfa& repaired, std::size_t written, bool is_dfa) {
  const Marked used = is_dfa ? reachable_states(repaired) : useful_states(repaired);
  const auto dropped =
      std::count(used.begin(), used.begin() + static_cast<std::ptrdiff_t>(written), false);
  return static_cast<std::size_t>(std::max<std::ptrdiff_t>(dropped, 1) - 1);
}

/// Whether the repair takes in the states that were not reached, and does not pick among them. A
/// stray one may be left over.
bool takes_in_the_unreached(const Nfa& written, const Nfa& repaired) {
  const Marked was_reached = reachable_states(written);
  const Marked useful = useful_states(repaired);
  const Marked live = live_states(written);
  std::size_t taken = 0;
  std::size_t left = 0;
  for (const State q : written.states()) {
    taken += !was_reached[q] && useful[q] ? 1 : 0;
    left += !was_reached[q] && live[q] && !useful[q] ? 1 : 0;
  }
  return taken == 0 || left == 0 || (left == 1 && taken >= 2);
}

std::string describe_arrow(const ArrowPart& arrow, const NamedNfa& machine) {
  return fmt::format("from {} on {} to {}", code(machine.names[arrow.from]),
                     listed_as_code(labels_of(arrow.labels, machine.nfa.alphabet()), "and"),
                     code(machine.names[arrow.to]));
}

std::string describe_arrow_edit(const ArrowEdit& edit, const NamedNfa& repaired) {
  const auto name = [&](State q) { return code(repaired.names[q]); };
  if (edit.removed && edit.added) {
    return fmt::format("Change the transition {} into one {}.",
                       describe_arrow(*edit.removed, repaired),
                       describe_arrow(*edit.added, repaired));
  }
  if (edit.removed) return "Remove the transition " + describe_arrow(*edit.removed, repaired) + ".";
  if (edit.added) return "Add a transition " + describe_arrow(*edit.added, repaired) + ".";
  if (edit.flipped != no_state) {
    return fmt::format("Make {} {}.", name(edit.flipped),
                       repaired.nfa.is_accepting(edit.flipped) ? "accepting" : "non-accepting");
  }
  if (edit.new_start == no_state) return "Do not start in " + name(edit.old_start) + ".";
  if (edit.old_start == no_state) return "Start in " + name(edit.new_start) + " as well.";
  return fmt::format("Start in {} and not in {}.", name(edit.new_start), name(edit.old_start));
}

std::string site_of_arrow_edit(const ArrowEdit& edit, const Strings& names) {
  if (const auto& arrow = edit.removed ? edit.removed : edit.added)
    return "the transitions that leave " + code(names[arrow->from]);
  return edit.flipped != no_state ? "the state " + code(names[edit.flipped]) : "where it starts";
}

std::string distance_sentence(std::size_t edits, std::size_t dropped, bool without_idle,
                              std::string_view form) {
  const char* subject = without_idle ? "Without the states that make no difference, it" : "It";
  if (dropped == 0)
    return fmt::format("{} is {} away from a right {}.", subject, counted(edits, "edit"), form);
  return fmt::format(
      "{} is {} away from a right {}: {} to make, and {} to remove after the first one.", subject,
      counted(edits + dropped, "edit"), form, counted(edits, "change"), counted(dropped, "state"));
}

class AutomatonMeasurer {
 public:
  AutomatonMeasurer(const NamedNfa& written, bool is_dfa, const Gap& gap, const Budget& budget)
      : written_(written),
        budget_(budget),
        edits_{written.nfa.alphabet(), budget, is_dfa},
        target_(target_of(gap, budget)),
        search_(edits_, target_, budget) {
    if (is_dfa) {
      constexpr std::size_t telling_words = 8;
      edits_.to_fix = first_accepted(gap.errors, telling_words, budget);
      works_ = useful_states(written.nfa);
    } else {
      Target own(gap.answer, {}, budget);
      works_ = working_states(written.nfa, own);
    }
    for (const State q : written.nfa.starts())
      works_[q] = works_[q] || marked_count(works_) == 0;
    working_.nfa = restrict_to(written.nfa, works_);
    working_.names.clear();
    for (const State q : written.nfa.states())
      if (works_[q]) working_.names.push_back(written.names[q]);
  }

  void try_one_edit(Distance& distance) {
    report_best(distance, search_.with_one_edit(NfaBuilder::from(working_.nfa)));
    if (!has_idle_states() || (distance.slips && distance.slips->edits == 1)) return;
    for (const Found& found : search_.with_one_edit(NfaBuilder::from(written_.nfa))) {
      const Nfa repaired = edits_.machine(found.repaired);
      if (!wakes(repaired)) continue;
      report(distance, found, written_, 0);
      return;
    }
  }

  void try_two_edits(Distance& distance) {
    report_best(distance, search_.with_two_edits(NfaBuilder::from(working_.nfa)));
  }

  /// Whether the repair puts the idle states to work, and is no mere switch to another machine.
  bool wakes(const Nfa& repaired) {
    if (!takes_in_the_unreached(written_.nfa, repaired) || leans_on_a_right_machine(repaired))
      return false;
    const Marked works =
        edits_.deterministic ? reachable_states(repaired) : working_states(repaired, target_);
    std::size_t lost = 0;
    for (const State q : written_.nfa.states())
      lost += works_[q] && !works[q] ? 1 : 0;
    return lost == 0;
  }

  bool has_idle_states() const { return working_.nfa.size() < written_.nfa.size(); }
  const Nfa& working() const { return working_.nfa; }

 private:
  using Found = ArrowSearch::Found;

  /// What is left of an NFA when each state that changes no word has gone, from the last to the
  /// first.
  Marked working_states(const Nfa& nfa, Target& language) const {
    Marked works = useful_states(nfa);
    ArrowSearch search(edits_, language, budget_);
    for (std::size_t q = nfa.size(); q-- > 0;) {
      if (!works[q]) continue;
      budget_.spend(32 * (nfa.size() + nfa.transition_count()));
      works[q] = false;
      works[q] = !search.is_right(NfaBuilder::from(restrict_to(nfa, works)));
    }
    return works;
  }

  /// Whether it wakes a part of some idle states that are a right answer all by themselves.
  bool leans_on_a_right_machine(const Nfa& repaired) {
    const Marked useful = useful_states(repaired);
    for (const State q : written_.nfa.states()) {
      if (works_[q]) continue;
      budget_.spend(32 * (written_.nfa.size() + written_.nfa.transition_count()));
      const Nfa part = started_in(written_.nfa, q);
      const Marked reached = reachable_states(part);
      bool is_apart = true;
      bool is_used = false;
      for (const State r : part.states()) {
        is_apart = is_apart && !(reached[r] && works_[r]);
        is_used = is_used || (reached[r] && useful[r]);
      }
      if (is_apart && is_used && search_.is_right(NfaBuilder::from(part))) return true;
    }
    return false;
  }

  void report_best(Distance& distance, const std::vector<Found>& all) const {
    for (const Found& found : all) {
      const std::size_t dropped =
          dropped_states(edits_.machine(found.repaired), working_.nfa.size(), edits_.deterministic);
      if (!distance.slips || found.changes.size() + dropped < distance.slips->edits)
        report(distance, found, working_, dropped);
    }
  }

  /// The edit, in the numbering of the machine as it was written.
  ArrowEdit as_written(ArrowEdit edit, const Strings& names) const {
    const auto renumber = [&](State& q) {
      if (q != no_state)
        q = to_state(std::ranges::find(written_.names, names[q]) - written_.names.begin());
    };
    for (std::optional<ArrowPart>* arrow : {&edit.removed, &edit.added}) {
      if (!*arrow) continue;
      renumber((*arrow)->from);
      renumber((*arrow)->to);
    }
    for (State* q : {&edit.flipped, &edit.old_start, &edit.new_start})
      renumber(*q);
    return edit;
  }

  /// The edits are shown on the whole machine, unless its idle states would spoil them.
  void report(Distance& distance, const Found& found, const NamedNfa& edited,
              std::size_t dropped) const {
    NfaBuilder whole = NfaBuilder::from(written_.nfa);
    for (const ArrowEdit& edit : found.changes)
      whole = edits_.changed(whole, as_written(edit, edited.names));
    const bool fits =
        compare(edits_.machine(whole), to_nfa(target_.language()), 1, budget_).equal();
    const NamedNfa repaired{edits_.machine(found.repaired), edited.names};
    Strings edits;
    for (const State q : written_.nfa.states())
      if (!fits && !works_[q])
        edits.push_back(fmt::format("Remove the state {}.", code(written_.names[q])));
    for (const ArrowEdit& edit : found.changes)
      edits.push_back(describe_arrow_edit(edit, repaired));
    const char* form = edits_.deterministic ? "DFA" : "NFA";
    distance.slips = {.edits = found.changes.size() + dropped,
                      .shows_work = edited.nfa.size() > 1,
                      .sentence = distance_sentence(found.changes.size(), dropped, !fits, form)};
    distance.hint =
        fmt::format("Look at {}. {}", site_of_arrow_edit(found.changes[0], edited.names),
                    what_is_left(found.changes.size(), form, !fits));
    distance.repair = {edits, edits.size() == 1,
                       fits ? NamedNfa{edits_.machine(whole), written_.names} : repaired};
  }

  const NamedNfa& written_;
  const Budget& budget_;
  ArrowEdits edits_;
  Target target_;
  ArrowSearch search_;
  Marked works_;
  /// The machine without its idle states.
  NamedNfa working_ = written_;
};

Slips slips_of_repair(const Repair& repair, std::size_t dropped, bool without_idle) {
  Slips slips{.edits = repair.edits.size() + dropped,
              .shows_work = repair.repaired.size() > 1,
              .sentence = distance_sentence(repair.edits.size(), dropped, without_idle, "DFA")};
  if (!repair.smallest) slips.sentence += " The search for fewer edits was not finished.";
  return slips;
}

/// One arrow can carry several symbols, and of several single edits only some use every state.
std::optional<Slips> by_one_arrow(AutomatonMeasurer& measurer, const Repair& smallest) {
  if (smallest.at_least > std::max<std::size_t>(2, smallest.repaired.alphabet().size()))
    return std::nullopt;
  Distance distance;
  measurer.try_one_edit(distance);
  if (!distance.slips || distance.slips->edits > 1) return std::nullopt;
  if (smallest.edits.size() > 1)
    distance.slips->sentence = "A change to one arrow makes it right, which counts as 1 edit.";
  return distance.slips;
}

void count_dfa_slips(Distance& distance, const NamedNfa& answer, const Repair& smallest,
                     const Gap& gap, std::uint64_t steps) {
  const Nfa repaired = to_nfa(smallest.repaired);
  const std::size_t useful = marked_count(useful_states(answer.nfa));
  if (smallest.edits.size() == 1 && useful == answer.nfa.size() &&
      dropped_states(repaired, useful, true) == 0) {
    distance.slips = slips_of_repair(smallest, 0, false);
    return;
  }
  const Budget budget = Budget::of_steps(steps);
  AutomatonMeasurer measurer(answer, true, gap, budget);
  distance.slips = by_one_arrow(measurer, smallest);
  if (distance.slips || smallest.at_least > most_useful_edits) return;
  // With more edits, padding could be put to use by chance, unless there is much of it.
  if (marked_count(useful_states(repaired)) >= useful + (2 * smallest.edits.size()) &&
      answer.nfa.size() >= useful + (2 * smallest.edits.size()) && measurer.wakes(repaired)) {
    distance.slips = slips_of_repair(smallest, 0, false);
    return;
  }
  const Repair repair =
      measurer.has_idle_states()
          ? smallest_repair(as_dfa(measurer.working()).value(), gap.reference, budget.renewed())
          : smallest;
  distance.slips = slips_of_repair(
      repair, dropped_states(to_nfa(repair.repaired), measurer.working().size(), true),
      repair.edits.size() != smallest.edits.size());
  if (!repair.smallest) distance.not_ruled_out = repair.at_least;
}

}  // namespace

Distance nfa_distance(const NamedNfa& answer, const Gap& gap, std::uint64_t steps) {
  const Budget budget = Budget::of_steps(steps);
  return within_two_edits(gap, [&] { return AutomatonMeasurer(answer, false, gap, budget); });
}

Distance dfa_distance(const Dfa& answer, const Strings& names, const Gap& gap,
                      std::uint64_t steps) {
  const Repair smallest = smallest_repair(answer, gap.reference, Budget::of_steps(steps));
  Distance distance{.repair = advise(smallest, names), .hint = where_to_look(smallest, names)};
  try {
    count_dfa_slips(distance, {to_nfa(answer), names}, smallest, gap, steps);
  } catch (const BudgetExceeded&) {
    distance.not_ruled_out = 1;
  }
  return distance;
}

}  // namespace nerode::grader
