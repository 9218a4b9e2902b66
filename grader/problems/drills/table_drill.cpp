#include "problems/drills/table_drill.hpp"

#include <algorithm>

namespace nerode::grader {
namespace {

using Meaning = TableMethod::Meaning;
using Miss = TableMethod::Miss;

class TableMarker {
 public:
  TableMarker(const Dfa& dfa, const std::vector<std::optional<Meaning>>& meanings,
              const TableMethod& method)
      : dfa_(dfa), meanings_(meanings), method_(method), earns_(dfa.size()) {}

  TableMarks mark(const Budget& budget) {
    for (const auto& meaning : meanings_)
      budget.spend(400 * dfa_.alphabet().size() * (1 + (meaning ? meaning->size() : 0)));
    find_earning_rows();
    const Meaning& start = meanings_[dfa_.start()].value();
    count(start == method_.start, true, [&] {
      return fmt::format("Your start is {}, but {}.", method_.name_of(start),
                         method_.explain_target(nullptr, epsilon, start, method_.start));
    });
    std::vector<State> queue{dfa_.start()};
    std::set<State> reached{dfa_.start()};
    for (std::size_t i = 0; i < queue.size(); ++i) {
      mark_reached(queue[i]);
      for (const Symbol a : dfa_.alphabet().symbols()) {
        const State to = dfa_.next(queue[i], a);
        if (is_named(to) && reached.insert(to).second) queue.push_back(to);
      }
    }
    for (const State q : dfa_.states())
      if (is_named(q) && !reached.contains(q) && has_row(q)) mark_row(q);
    charge_missing_rows();
    return marks_;
  }

 private:
  bool is_named(State q) const { return q != dfa_.dead() && meanings_[q]; }

  bool has_cells(State q) const {
    for (const Symbol a : dfa_.alphabet().symbols())
      if (dfa_.next(q, a) != dfa_.dead()) return true;
    return false;
  }

  /// A row that only leads to the dead state needs no line of its own.
  bool has_row(State q) const {
    for (const Symbol a : dfa_.alphabet().symbols())
      if (!method_.is_dead(method_.next(*meanings_[q], a))) return has_cells(q);
    return true;
  }

  bool is_near(State written, const Meaning& right) const {
    return is_named(written) && method_.miss(*meanings_[written], right) != Miss::in_more;
  }

  /// The right table's rows earn, even if a slip cuts them off. So do those that a slip leads to.
  /// Those that follow from junk do not.
  void find_earning_rows() {
    std::vector<State> queue;
    std::set<Meaning> taken;
    const auto admit = [&](State q) {
      const bool is_work = method_.rows.contains(*meanings_[q]) ? has_row(q) : has_cells(q);
      if (method_.is_dead(*meanings_[q]) || !is_work || !taken.insert(*meanings_[q]).second) return;
      earns_[q] = true;
      queue.push_back(q);
    };
    if (is_near(dfa_.start(), method_.start)) admit(dfa_.start());
    for (const State q : dfa_.states())
      if (is_named(q) && method_.rows.contains(*meanings_[q])) admit(q);
    while (!queue.empty()) {
      const State q = queue.back();
      queue.pop_back();
      for (const Symbol a : dfa_.alphabet().symbols())
        if (is_near(dfa_.next(q, a), method_.next(*meanings_[q], a))) admit(dfa_.next(q, a));
    }
  }

  template <typename Explain>
  void count(bool is_right, bool earns, const Explain& explain) {
    marks_.all += earns || !is_right ? 1 : 0;
    marks_.right += earns && is_right ? 1 : 0;
    if (!is_right && marks_.first_fault.empty()) marks_.first_fault = explain();
  }

  void mark_reached(State q) {
    if (has_row(q)) {
      mark_row(q);
      return;
    }
    is_finished_ = false;
    if (marks_.first_fault.empty())
      marks_.first_fault = fmt::format("There is no row for {}.", method_.name_of(*meanings_[q]));
  }

  void mark_cell(State q, Symbol a) {
    const Meaning& from = *meanings_[q];
    const Meaning right = method_.next(from, a);
    const State to = dfa_.next(q, a);
    const bool is_right = is_named(to) ? meanings_[to] == right : method_.is_dead(right);
    if (earns_[q] && !(is_right && method_.is_dead(right))) {
      ++marks_.cells;
      if (is_right ||
          (is_named(to) && method_.miss(*meanings_[to], right) == Miss::only_in_closure))
        ++marks_.sound_cells;
    }
    count(is_right, earns_[q], [&] {
      const std::string row = "In the row for " + method_.name_of(from);
      const std::string& symbol = dfa_.alphabet().name(a);
      if (!is_named(to)) return fmt::format("{}, the transition on {} is missing.", row, symbol);
      return fmt::format("{}, you go to {} on {}, but {}.", row, method_.name_of(*meanings_[to]),
                         symbol, method_.explain_target(&from, a, *meanings_[to], right));
    });
  }

  void mark_row(State q) {
    const Meaning& from = *meanings_[q];
    const std::size_t faults = marks_.all - marks_.right;
    for (const Symbol a : dfa_.alphabet().symbols())
      mark_cell(q, a);
    count(dfa_.is_accepting(q) == method_.accepts(from), earns_[q], [&] {
      return fmt::format("{} should {}accept, since {}.", method_.name_of(from),
                         method_.accepts(from) ? "" : "not ", method_.explain_acceptance(from));
    });
    if (earns_[q] && marks_.all - marks_.right == faults) ++faultless_rows_;
  }

  /// A slip can end a table early. Each faultless row then makes up for one that never came, so
  /// that the slip is charged once and a table of one row still earns little.
  void charge_missing_rows() {
    const auto counted_rows = static_cast<std::size_t>(std::ranges::count(earns_, true)) +
                              (is_finished_ ? faultless_rows_ : 0);
    const std::size_t missing = method_.rows.size() - std::min(method_.rows.size(), counted_rows);
    marks_.all += missing * (dfa_.alphabet().size() + 1);
  }

  const Dfa& dfa_;
  const std::vector<std::optional<Meaning>>& meanings_;
  const TableMethod& method_;
  std::vector<bool> earns_;
  TableMarks marks_;
  bool is_finished_ = true;
  std::size_t faultless_rows_ = 0;
};

}  // namespace

std::set<Meaning> rows_of(const TableMethod& method, const Alphabet& alphabet,
                          const Budget& budget) {
  std::set<Meaning> rows;
  std::vector<Meaning> waiting{method.start};
  while (!waiting.empty()) {
    const Meaning row = std::move(waiting.back());
    waiting.pop_back();
    if (method.is_dead(row) || !rows.insert(row).second) continue;
    budget.add_state(0);
    for (const Symbol a : alphabet.symbols())
      waiting.push_back(method.next(row, a));
  }
  return rows;
}

TableMarks mark_table(const Dfa& answer, const std::vector<std::optional<Meaning>>& meanings,
                      const TableMethod& method, const Budget& budget) {
  return TableMarker(answer, meanings, method).mark(budget);
}

}  // namespace nerode::grader
