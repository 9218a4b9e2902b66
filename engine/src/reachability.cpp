// The questions that are about the graph alone, answered by Boost's algorithms. Its breadth-first
// and depth-first searches both keep their own stacks.
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/range/iterator_range.hpp>
#include <nerode/engine/analysis.hpp>

#include "storage.hpp"

namespace nerode {
namespace {

using Colours = boost::two_bit_color_map<boost::typed_identity_property_map<std::uint32_t>>;

template <typename Graph>
std::vector<bool> reached_from(const Graph& graph, const std::vector<std::uint32_t>& sources) {
  const std::size_t size = boost::num_vertices(graph);
  const Colours colours(size);
  boost::queue<std::uint32_t> queue;
  boost::breadth_first_visit(graph, sources.begin(), sources.end(), queue,
                             boost::default_bfs_visitor(), colours);
  std::vector<bool> reached(size);
  for (std::uint32_t v = 0; v < size; ++v)
    reached[v] = get(colours, v) != boost::two_bit_white;
  return reached;
}

template <typename Graph>
std::vector<bool> reaching(const Graph& graph, const std::vector<bool>& targets) {
  std::vector<Arc> arcs;
  arcs.reserve(boost::num_edges(graph));
  std::vector<std::uint32_t> sources;
  for (std::uint32_t v = 0; v < targets.size(); ++v) {
    for (const std::uint32_t w : boost::make_iterator_range(boost::adjacent_vertices(v, graph)))
      arcs.emplace_back(w, v);
    if (targets[v]) sources.push_back(v);
  }
  const CsrGraph<boost::no_property> reversed(boost::edges_are_unsorted_multi_pass, arcs.begin(),
                                              arcs.end(), boost::num_vertices(graph));
  return reached_from(reversed, sources);
}

template <typename Automaton>
std::vector<bool> useful_states(const Automaton& automaton) {
  std::vector<bool> useful = live_states(automaton);
  const std::vector<bool> reachable = reachable_states(automaton);
  for (std::size_t q = 0; q < useful.size(); ++q)
    useful[q] = useful[q] && reachable[q];
  return useful;
}

struct IsMarked {
  const std::vector<bool>* marks = nullptr;
  bool operator()(std::uint32_t v) const { return (*marks)[v]; }
};

/// Boost's own `topological_sort` throws on a cycle, which takes longer than the whole search.
struct FinishingOrder : boost::default_dfs_visitor {
  std::vector<std::uint32_t>* order;
  bool* has_cycle;

  void back_edge(const auto& /*edge*/, const auto& /*graph*/) const { *has_cycle = true; }
  void finish_vertex(std::uint32_t v, const auto& /*graph*/) const { order->push_back(v); }
};

/// The useful states, each after all that it leads to; nothing if they hold a cycle.
std::optional<std::vector<std::uint32_t>> successors_first(const Dfa& dfa) {
  const std::vector<bool> useful = useful_states(dfa);
  const auto graph =
      boost::make_filtered_graph(dfa.storage().graph, boost::keep_all(), IsMarked{&useful});
  const Colours colours(useful.size());
  std::vector<std::uint32_t> order;
  bool has_cycle = false;
  // Each useful state is reached from the start, unless there is none.
  if (useful[dfa.start()])
    boost::depth_first_visit(graph, std::uint32_t{dfa.start()},
                             FinishingOrder{{}, &order, &has_cycle}, colours,
                             [&](std::uint32_t, const auto&) { return has_cycle; });
  if (has_cycle) return std::nullopt;
  return order;
}

}  // namespace

std::vector<bool> reachable_states(const Nfa& nfa) {
  return reached_from(nfa.storage().graph, {nfa.starts().begin(), nfa.starts().end()});
}

std::vector<bool> reachable_states(const Dfa& dfa) {
  return reached_from(dfa.storage().graph, {dfa.start()});
}

std::vector<bool> live_states(const Nfa& nfa) {
  return reaching(nfa.storage().graph, nfa.accepting());
}

std::vector<bool> live_states(const Dfa& dfa) {
  return reaching(dfa.storage().graph, dfa.storage().accepting);
}

Nfa restrict_to(const Nfa& nfa, const std::vector<bool>& keep) {
  NfaBuilder kept;
  std::vector<State> renamed(nfa.size(), no_state);
  for (const State q : nfa.states())
    if (keep[q]) renamed[q] = kept.add_state(nfa.is_accepting(q));
  for (const auto& [from, symbol, to] : nfa.transitions())
    if (keep[from] && keep[to]) kept.add(renamed[from], symbol, renamed[to]);
  for (const State q : nfa.starts())
    if (keep[q]) kept.starts.push_back(renamed[q]);
  return kept.build(nfa.alphabet());
}

Nfa trim(const Nfa& nfa) { return restrict_to(nfa, useful_states(nfa)); }

bool is_empty(const Nfa& nfa) {
  const std::vector<bool> live = live_states(nfa);
  return std::ranges::none_of(nfa.starts(), [&](State q) { return live[q]; });
}

bool is_empty(const Dfa& dfa) { return !live_states(dfa)[dfa.start()]; }

bool is_full(const Dfa& dfa) {
  const std::vector<bool> reachable = reachable_states(dfa);
  for (const State q : IdRange<State>(reachable.size()))
    if (reachable[q] && !dfa.is_accepting(q)) return false;
  return true;
}

bool is_finite(const Dfa& dfa) { return successors_first(dfa).has_value(); }

std::optional<std::size_t> longest_word_length(const Dfa& dfa) {
  const auto order = successors_first(dfa);
  if (!order) return std::nullopt;
  std::vector<std::optional<std::size_t>> longest(dfa.size() + 1);
  for (const std::uint32_t q : *order) {
    std::size_t length = 0;
    for (const Symbol a : dfa.alphabet().symbols())
      if (const auto rest = longest[dfa.next(State{q}, a)]) length = std::max(length, *rest + 1);
    longest[q] = length;
  }
  return longest[dfa.start()];
}

}  // namespace nerode
