#include "formats/diagram.hpp"

#include <algorithm>
#include <map>
#include <nerode/engine/simulate.hpp>

#include "text/limits.hpp"

namespace nerode::grader {
namespace {

constexpr std::size_t longest_stepped_word = 200;
constexpr std::uint64_t steps_for_stepping = 2'000'000;

std::vector<RunStep> steps_along(const Path& path) {
  std::vector<RunStep> steps{{0, {path.start}, {}}};
  for (const Move& move : path.moves) {
    steps.push_back({steps.back().read + (move.symbol == epsilon ? 0 : 1),
                     {move.to},
                     {{steps.back().states[0], move.to}}});
  }
  return steps;
}

std::vector<RunStep> steps_of_all_branches(const Nfa& nfa, const Word& word, const Budget& budget) {
  std::vector<RunStep> steps;
  for (const StateSet& states : trace(nfa, word, budget)) {
    RunStep step{steps.size(), states, {}};
    const auto add_arrows = [&](const StateSet& sources, Symbol a) {
      for (const State q : sources)
        for (const Move& move : nfa.moves(q, a))
          step.arrows.emplace_back(q, move.to);
    };
    if (!steps.empty()) add_arrows(steps.back().states, word[step.read - 1]);
    add_arrows(states, epsilon);
    steps.push_back(std::move(step));
    if (states.empty()) break;
  }
  return steps;
}

}  // namespace

std::vector<Arrow> arrows_of(const Nfa& nfa) {
  std::vector<Arrow> arrows;
  for (const State q : nfa.states()) {
    std::map<State, std::vector<Symbol>> by_target;
    for (const Move& move : nfa.moves(q))
      by_target[move.to].push_back(move.symbol);
    for (auto& [to, symbols] : by_target)
      arrows.push_back({q, to, std::move(symbols)});
  }
  return arrows;
}

std::vector<GridPoint> grid_layout(const Nfa& nfa) {
  std::vector<std::optional<GridPoint>> points(nfa.size());
  std::vector<std::size_t> heights;
  std::vector<State> queue;
  const auto place = [&](State q, std::size_t column) {
    if (points[q]) return;
    heights.resize(std::max(heights.size(), column + 1));
    points[q] = {column, heights[column]++};
    queue.push_back(q);
  };
  for (const State q : nfa.starts())
    place(q, 0);
  // NOLINTNEXTLINE(modernize-loop-convert): the queue grows as it is read.
  for (std::size_t i = 0; i < queue.size(); ++i)
    for (const Move& move : nfa.moves(queue[i]))
      place(move.to, points[queue[i]].value().column + 1);
  const std::size_t last_column = heights.size();
  return mapped(nfa.states(), [&](State q) { return place(q, last_column), points[q].value(); });
}

std::vector<RunStep> steps_through(const Nfa& nfa, const Word& word) {
  if (word.size() > longest_stepped_word) return {};
  const auto steps = within(steps_for_stepping, [&](const Budget& budget) {
    const auto path = accepting_path(nfa, word, budget);
    return path ? steps_along(*path) : steps_of_all_branches(nfa, word, budget);
  });
  return steps.value_or(std::vector<RunStep>());
}

bool is_worth_drawing(const Nfa& nfa) { return nfa.size() <= 50 && arrows_of(nfa).size() <= 120; }

std::vector<Symbol> symbols_to_list(const Nfa& nfa) {
  std::vector<Symbol> symbols = mapped(nfa.alphabet().symbols());
  if (std::ranges::count(nfa.transitions(), epsilon, &Transition::symbol) > 0)
    symbols.push_back(epsilon);
  return symbols;
}

}  // namespace nerode::grader
