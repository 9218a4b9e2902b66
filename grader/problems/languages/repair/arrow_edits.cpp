#include "problems/languages/repair/arrow_edits.hpp"

#include <algorithm>
#include <map>

#include "text/lists.hpp"

namespace nerode::grader {
namespace {

class ArrowEditMaker {
 public:
  ArrowEditMaker(const ArrowEdits& edits, const NfaBuilder& nfa,
                 const std::function<void(const ArrowEdit&)>& visit)
      : edits_(edits),
        nfa_(edits.machine(nfa)),
        visit_(visit),
        symbols_(mapped(edits.alphabet.symbols())) {}

  void make_all() const {
    const std::vector<bool> suspects = states_on_every_run();
    for (const State q : nfa_.states())
      if (suspects[q]) visit_({.flipped = q});
    for (const State q : nfa_.states()) {
      if (suspects[q]) {
        change_arrows(q);
        add_arrows(q);
      }
      change_start(q);
    }
  }

 private:
  /// An edit at a state changes nothing for a word that never comes to it.
  std::vector<bool> states_on_every_run() const {
    std::vector<std::size_t> runs(nfa_.size());
    for (std::size_t i = 0; i < edits_.to_fix.size(); ++i) {
      const auto come_to = [&](State q) { runs[q] += runs[q] == i ? 1 : 0; };
      State q = nfa_.starts().front();
      come_to(q);
      for (const Symbol a : edits_.to_fix[i]) {
        const auto moves = nfa_.moves(q, a);
        if (moves.empty()) break;
        q = moves.front().to;
        come_to(q);
      }
    }
    return mapped(runs, [&](std::size_t count) { return count == edits_.to_fix.size(); });
  }

  std::vector<Symbol> lacking(State q) const {
    std::vector<Symbol> symbols = symbols_;
    std::erase_if(symbols, [&](Symbol a) { return !nfa_.moves(q, a).empty(); });
    return symbols;
  }

  /// What a new transition from `q` may read.
  std::vector<Symbol> free_labels(State q) const {
    if (edits_.deterministic) return lacking(q);
    std::vector<Symbol> labels = symbols_;
    labels.push_back(epsilon);
    return labels;
  }

  void change_arrows(State from) const {
    std::map<State, std::vector<Symbol>> arrows;
    for (const auto [a, to] : nfa_.moves(from))
      arrows[to].push_back(a);
    for (const auto& [to, labels] : arrows) {
      for (const Symbol a : labels) {
        change_arrow({from, {a}, to});
        for (const Symbol b : free_labels(from))
          if (b != a) visit_({ArrowPart{from, {a}, to}, ArrowPart{from, {b}, to}});
      }
      if (labels.size() > 1) change_arrow({from, labels, to});
    }
  }

  void change_arrow(const ArrowPart& arrow) const {
    visit_({.removed = arrow});
    for (const State q : nfa_.states()) {
      if (q != arrow.to) visit_({arrow, ArrowPart{arrow.from, arrow.labels, q}});
      if (q != arrow.from && !edits_.deterministic)
        visit_({arrow, ArrowPart{q, arrow.labels, arrow.to}});
    }
    if (arrow.from != arrow.to && !edits_.deterministic)
      visit_({arrow, ArrowPart{arrow.to, arrow.labels, arrow.from}});
  }

  void add_arrows(State from) const {
    std::vector<std::vector<Symbol>> choices;
    for (const Symbol a : free_labels(from))
      choices.push_back({a});
    if (lacking(from).size() > 1) choices.push_back(lacking(from));
    if (!edits_.deterministic && symbols_.size() > 1 && choices.back() != symbols_)
      choices.push_back(symbols_);
    for (const std::vector<Symbol>& labels : choices)
      for (const State to : nfa_.states())
        visit_({.added = ArrowPart{from, labels, to}});
  }

  void change_start(State q) const {
    if (std::ranges::binary_search(nfa_.starts(), q)) {
      if (nfa_.starts().size() > 1) visit_({.old_start = q});
      return;
    }
    for (const State start : nfa_.starts())
      visit_({.old_start = start, .new_start = q});
    if (!edits_.deterministic) visit_({.new_start = q});
  }

  const ArrowEdits& edits_;
  Nfa nfa_;
  const std::function<void(const ArrowEdit&)>& visit_;
  std::vector<Symbol> symbols_;
};

}  // namespace

void ArrowEdits::each_change(const NfaBuilder& nfa,
                             const std::function<void(const ArrowEdit&)>& visit) const {
  ArrowEditMaker(*this, nfa, visit).make_all();
}

NfaBuilder ArrowEdits::changed(const NfaBuilder& nfa, const ArrowEdit& edit) const {
  budget.spend(32 + nfa.transitions.size());
  NfaBuilder result = nfa;
  if (const auto& arrow = edit.removed) {
    std::erase_if(result.transitions, [&](const Transition& t) {
      return t.from == arrow->from && t.to == arrow->to &&
             std::ranges::count(arrow->labels, t.symbol) > 0;
    });
  }
  if (const auto& arrow = edit.added)
    for (const Symbol a : arrow->labels)
      result.add(arrow->from, a, arrow->to);
  if (edit.flipped != no_state) result.accepting[edit.flipped].flip();
  std::erase(result.starts, edit.old_start);
  if (edit.new_start != no_state) result.starts.push_back(edit.new_start);
  return result;
}

std::optional<Positions> ArrowEdits::reach(const NfaBuilder& nfa, const WordPack& pack) const {
  std::vector<Positions> at(nfa.accepting.size());
  for (const State q : nfa.starts)
    at[q] = pack.starts;
  for (Positions news = 1; news != 0;) {
    budget.spend(1 + nfa.transitions.size());
    news = 0;
    for (const auto& [from, a, to] : nfa.transitions) {
      const Positions next = a == epsilon ? at[from] : pack.after(at[from], a);
      news |= next & ~at[to];
      at[to] |= next;
    }
  }
  Positions reached = 0;
  for (std::size_t q = 0; q < at.size(); ++q)
    reached |= nfa.accepting[q] ? at[q] : 0;
  budget.spend(at.size());
  return reached;
}

}  // namespace nerode::grader
