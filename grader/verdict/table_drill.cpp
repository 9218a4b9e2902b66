#include "verdict/table_drill.hpp"

#include <algorithm>
#include <nerode/engine/analysis.hpp>
#include <set>

namespace nerode::grader {
namespace {

using Meaning = TableMethod::Meaning;

class TableMarker {
 public:
  TableMarker(const Dfa& dfa, const TableMethod& method, std::vector<Meaning> meanings)
      : dfa_(dfa), method_(method), meanings_(std::move(meanings)) {}

  TableMarks mark(std::size_t rows, const Budget& budget) {
    const Meaning& start = meanings_[dfa_.start()];
    count(start == method_.start, [&] {
      return fmt::format("Your start is {}, but {}.", method_.name_of(start),
                         method_.explain_target(nullptr, epsilon, start, method_.start));
    });
    std::vector<State> queue{dfa_.start()};
    std::set<State> seen{dfa_.start(), dfa_.dead()};
    for (std::size_t i = 0; i < queue.size(); ++i) {
      budget.spend(200 * dfa_.alphabet().size() * (1 + meanings_[queue[i]].size()));
      mark_row(queue[i]);
      for (const Symbol a : dfa_.alphabet().symbols()) {
        if (seen.insert(dfa_.next(queue[i], a)).second) queue.push_back(dfa_.next(queue[i], a));
      }
    }
    marks_.all = std::max(marks_.all, 1 + (rows * (dfa_.alphabet().size() + 1)));
    // A row that is never reached earns nothing, but it must still be right.
    const std::size_t earned = marks_.right;
    for (const State q : dfa_.states()) {
      if (!seen.contains(q)) mark_row(q);
    }
    marks_.all -= marks_.right - earned;
    marks_.right = earned;
    return marks_;
  }

 private:
  template <typename Explain>
  void count(bool is_right, const Explain& explain, bool earns = true) {
    marks_.all += earns || !is_right ? 1 : 0;
    marks_.right += earns && is_right ? 1 : 0;
    if (!is_right && marks_.first_fault.empty()) marks_.first_fault = explain();
  }

  void mark_row(State q) {
    const Meaning& from = meanings_[q];
    const bool earns = from != method_.implied;
    const std::string row = "In the row for " + method_.name_of(from);
    for (const Symbol a : dfa_.alphabet().symbols()) {
      const Meaning right = method_.next(from, a);
      const State to = dfa_.next(q, a);
      count(
          to == dfa_.dead() ? right == method_.implied : meanings_[to] == right,
          [&] {
            const std::string& symbol = dfa_.alphabet().name(a);
            if (to == dfa_.dead())
              return fmt::format("{}, the transition on {} is missing.", row, symbol);
            return fmt::format("{}, you go to {} on {}, but {}.", row,
                               method_.name_of(meanings_[to]), symbol,
                               method_.explain_target(&from, a, meanings_[to], right));
          },
          earns);
    }
    count(
        dfa_.is_accepting(q) == method_.accepts(from),
        [&] {
          return fmt::format("{} should {}accept, since {}.", method_.name_of(from),
                             method_.accepts(from) ? "" : "not ", method_.explain_acceptance(from));
        },
        earns);
  }

  const Dfa& dfa_;
  const TableMethod& method_;
  std::vector<Meaning> meanings_;
  TableMarks marks_;
};

}  // namespace

std::optional<TableMarks> mark_table(const WrittenAutomaton& answer, const TableMethod& method,
                                     std::size_t rows, const Budget& budget) {
  if (!answer.dfa) return std::nullopt;
  std::vector<Meaning> meanings;
  for (const State q : answer.dfa->states()) {
    auto meaning = method.read_name({answer.machine.names[q], answer.places[q]});
    if (!meaning) return std::nullopt;
    meanings.push_back(std::move(*meaning));
  }
  return TableMarker(*answer.dfa, method, std::move(meanings)).mark(rows, budget);
}

}  // namespace nerode::grader
