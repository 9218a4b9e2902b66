// A state is the piece that is being read, and the slots of all the gauges. Three things keep
// counts finite: a state in which the condition has failed is dropped; a gauge that can no longer
// matter stands still; and where the rest of the head may be anything, the first match is enough.
#include "logic/compiler/explorer.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <nerode/engine/closure.hpp>
#include <unordered_map>

#include "logic/compiler/gauges.hpp"

namespace nerode::logic::compiler {
namespace {

/// The condition's nodes, each before its parts.
struct Node {
  const Condition* condition;
  std::size_t parent;
  /// For a test on the head.
  std::optional<std::size_t> gauge;
  std::size_t test = 0;
};

Truth opposite_truth(Truth truth) {
  return truth == Truth::unknown ? truth : truth == Truth::yes ? Truth::no : Truth::yes;
}

class Explorer {
 public:
  Explorer(const Term& head, const Condition& condition, const Context& context)
      : head_(head), is_own_(variables_of(head)), context_(context) {
    add_nodes(condition, 0);
    truths_.resize(nodes_.size());
    is_open_.resize(nodes_.size());
  }

  Exploration run() {
    Slots first{0, 0};
    for (const auto& gauge : gauges_)
      gauge->start(first);
    for (const auto& gauge : gauges_)
      gauge->enter(first, 0);
    if (const auto start = state_for(std::move(first))) result_.graph.starts = {*start};
    for (std::size_t q = 0; q < states_.size(); ++q)
      expand(to_state(q));
    if (states_.empty()) result_.graph.starts = {result_.graph.add_state()};
    return std::move(result_);
  }

 private:
  // The first two slots.
  static constexpr std::size_t piece_slot = 0;
  static constexpr std::size_t has_held_slot = 1;

  static std::size_t piece_of(const Slots& slots) {
    return static_cast<std::size_t>(slots[piece_slot]);
  }

  void add_nodes(const Condition& condition, std::size_t parent) {
    const std::size_t own = nodes_.size();
    nodes_.push_back({&condition, parent});
    for (const Condition& part : condition.parts)
      add_nodes(part, own);
    if (!condition.test || !condition.test->mentions(is_own_)) return;
    // A bound elsewhere in the condition may be what keeps a count finite.
    room_ = std::max(room_, std::min(Integer(abs(condition.test->form.constant)), Integer(100'000))
                                    .convert_to<std::int64_t>() +
                                2);
    for (std::size_t gauge = 0; !nodes_[own].gauge; ++gauge) {
      context_.budget.spend(8);
      if (gauge == gauges_.size()) gauges_.push_back(gauge_for(*condition.test, head_, context_));
      if (const auto test = gauges_[gauge]->adopt(*condition.test))
        nodes_[own] = {&condition, parent, gauge, *test};
    }
  }

  Truth evaluate(const Slots& slots) {
    if (slots[has_held_slot] != 0) return truths_[0] = Truth::yes;
    context_.budget.spend(2 * nodes_.size());
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      const Node& node = nodes_[i];
      if (node.gauge)
        truths_[i] = gauges_[*node.gauge]->truth(slots, piece_of(slots), node.test);
      else
        truths_[i] = node.condition->test                           ? Truth::unknown
                     : node.condition->kind == Condition::Kind::all ? Truth::yes
                                                                    : Truth::no;
    }
    for (std::size_t i = nodes_.size() - 1; i > 0; --i) {
      Truth& whole = truths_[nodes_[i].parent];
      const Condition::Kind kind = nodes_[nodes_[i].parent].condition->kind;
      const Truth settling = kind == Condition::Kind::all ? Truth::no : Truth::yes;
      if (kind == Condition::Kind::opposite)
        whole = opposite_truth(truths_[i]);
      else if (whole != settling && truths_[i] != opposite_truth(settling))
        whole = truths_[i];
    }
    return truths_[0];
  }

  /// The gauges of the tests that are open, with all that is above them. It follows `evaluate`.
  std::vector<const Gauge*> gauges_that_matter() {
    std::vector<const Gauge*> found;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      is_open_[i] = (i == 0 || is_open_[nodes_[i].parent]) && truths_[i] == Truth::unknown;
      if (const auto gauge = nodes_[i].gauge;
          is_open_[i] && gauge && std::ranges::count(found, gauges_[*gauge].get()) == 0)
        found.push_back(gauges_[*gauge].get());
    }
    return found;
  }

  std::optional<State> state_for(Slots slots) {
    if (const auto known = numbers_.find(slots); known != numbers_.end()) return known->second;
    const Truth truth = evaluate(slots);
    if (truth == Truth::no) return std::nullopt;
    if (truth == Truth::yes) slots = {slots[piece_slot], 1};
    const auto [entry, is_new] = numbers_.try_emplace(std::move(slots), to_state(states_.size()));
    if (is_new) {
      context_.budget.add_state(100 + (8 * entry->first.size()) + (12 * context_.alphabet.size()));
      states_.push_back(&entry->first);
      result_.graph.add_state();
    }
    return entry->second;
  }

  std::optional<State> next_piece(Slots slots, const std::vector<const Gauge*>& gauges) {
    ++slots[piece_slot];
    for (const Gauge* gauge : gauges)
      gauge->enter(slots, piece_of(slots));
    return state_for(std::move(slots));
  }

  void expand(State q) {
    const Slots& slots = *states_[q];
    const std::size_t piece = piece_of(slots);
    evaluate(slots);
    const std::vector<const Gauge*> gauges = gauges_that_matter();
    if (piece == head_.size()) {
      end_in(q);
      return;
    }
    for (const Gauge* gauge : gauges)
      gauge->check_bounded(slots, room_);
    if (const auto next = next_piece(slots, gauges)) {
      result_.graph.add(q, head_[piece].is_symbol() ? head_[piece].symbol : epsilon, *next);
      const bool rest_is_free =
          piece + 1 < head_.size() &&
          std::ranges::none_of(std::span(head_).subspan(piece), &Piece::is_symbol);
      if (rest_is_free && (*states_[*next])[has_held_slot] != 0) return;
    }
    if (head_[piece].is_symbol()) return;
    for (const Symbol a : context_.alphabet.symbols()) {
      Slots after = slots;
      for (const Gauge* gauge : gauges)
        gauge->read(after, piece, a);
      if (const auto next = state_for(std::move(after))) result_.graph.add(q, a, *next);
    }
  }

  /// It follows `gauges_that_matter`. Ends have one outcome if they agree on all that is still
  /// open.
  void end_in(State q) {
    std::vector<Truth> seen;
    for (std::size_t i = 0; i < nodes_.size(); ++i)
      if (i == 0 || is_open_[nodes_[i].parent]) seen.push_back(truths_[i]);
    const auto [outcome, is_new] = outcomes_.try_emplace(std::move(seen), result_.outcomes.size());
    if (is_new) {
      std::size_t node = 0;
      result_.outcomes.push_back(
          {truths_[0] == Truth::yes ? Condition::that_is(true) : what_is_left(node)});
    }
    result_.outcomes[outcome->second].ends.push_back(q);
  }

  Condition what_is_left(std::size_t& node) const {
    const Truth truth = truths_[node];
    const Condition& own = *nodes_[node++].condition;
    Conditions parts;
    while (parts.size() < own.parts.size())
      parts.push_back(what_is_left(node));
    if (truth != Truth::unknown) return Condition::that_is(truth == Truth::yes);
    if (own.test) return own;
    if (own.kind == Condition::Kind::opposite) return opposite_of(std::move(parts[0]));
    return (own.kind == Condition::Kind::all ? all_of : any_of)(std::move(parts));
  }

  const Term& head_;
  VariableTest is_own_;
  const Context& context_;
  std::vector<Node> nodes_;
  std::vector<std::unique_ptr<Gauge>> gauges_;
  /// How many steps a count may take beyond its constants.
  std::int64_t room_ = 40;

  std::vector<Truth> truths_;
  std::vector<bool> is_open_;
  std::unordered_map<Slots, State, boost::hash<Slots>> numbers_;
  std::vector<const Slots*> states_;
  std::map<std::vector<Truth>, std::size_t> outcomes_;
  Exploration result_;
};

}  // namespace

Nfa Exploration::words_for(const Outcome& outcome, const Alphabet& alphabet) const {
  std::vector<bool> accepting = graph.accepting;
  for (const State q : outcome.ends)
    accepting[q] = true;
  const Nfa words(alphabet, graph.transitions, graph.starts, std::move(accepting));
  return is_mirrored ? reverse(words) : words;
}

Exploration explore(const Term& head, const Condition& condition, const Context& context) {
  try {
    return Explorer(head, condition, context).run();
  } catch (const Refusal&) {
    Exploration backwards = Explorer(mirrored(head), condition, context).run();
    backwards.is_mirrored = true;
    return backwards;
  }
}

}  // namespace nerode::logic::compiler
