#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/simplify.hpp>
#include <stdexcept>

namespace nerode {
struct GnfaVertex {
  bool is_inner = true;
};

struct GnfaLabel {
  Regex regex = Regex::empty_set();
};

// Sets of edges keep the neighbours in order, so the working is printed the same way every time.
struct Gnfa::Graph : boost::adjacency_list<boost::setS, boost::vecS, boost::bidirectionalS,
                                           GnfaVertex, GnfaLabel> {
  using adjacency_list::adjacency_list;

  std::vector<GnfaEdge> entering(State q) const {
    std::vector<GnfaEdge> found;
    for (const auto edge : boost::make_iterator_range(boost::in_edges(q, *this)))
      if (boost::source(edge, *this) != q)
        found.push_back({to_state(boost::source(edge, *this)), q, (*this)[edge].regex});
    return found;
  }

  std::vector<GnfaEdge> leaving(State q, bool with_loop = false) const {
    std::vector<GnfaEdge> found;
    for (const auto edge : boost::make_iterator_range(boost::out_edges(q, *this)))
      if (with_loop || boost::target(edge, *this) != q)
        found.push_back({q, to_state(boost::target(edge, *this)), (*this)[edge].regex});
    return found;
  }
};

Gnfa::Gnfa(const Nfa& nfa, const Budget& budget) : graph_(std::make_unique<Graph>(nfa.size() + 2)) {
  (*graph_)[start()].is_inner = false;
  (*graph_)[end()].is_inner = false;
  for (const State q : nfa.starts())
    set_label(start(), q, Regex::empty_word());
  for (const State q : nfa.states()) {
    for (const auto& [a, to] : nfa.moves(q)) {
      budget.spend(256);
      const Regex read = a == epsilon ? Regex::empty_word() : Regex::of(a);
      set_label(q, to, simple_union(label(q, to), read, budget));
    }
    if (nfa.is_accepting(q)) set_label(q, end(), Regex::empty_word());
  }
}

Gnfa::Gnfa(const Gnfa& other) : graph_(std::make_unique<Graph>(*other.graph_)) {}

Gnfa& Gnfa::operator=(const Gnfa& other) {
  if (this != &other) graph_ = std::make_unique<Graph>(*other.graph_);
  return *this;
}

Gnfa::~Gnfa() = default;

State Gnfa::start() const { return to_state(boost::num_vertices(*graph_) - 2); }

State Gnfa::end() const { return to_state(boost::num_vertices(*graph_) - 1); }

StateSet Gnfa::inner_states() const {
  StateSet inner;
  for (const State q : IdRange<State>(start()))
    if ((*graph_)[q].is_inner) inner.push_back(q);
  return inner;
}

Regex Gnfa::label(State from, State to) const {
  const auto [edge, exists] = boost::edge(from, to, *graph_);
  return exists ? (*graph_)[edge].regex : Regex::empty_set();
}

std::vector<GnfaEdge> Gnfa::edges() const {
  std::vector<GnfaEdge> all = graph_->leaving(start());
  for (const State q : inner_states())
    std::ranges::copy(graph_->leaving(q, true), std::back_inserter(all));
  return all;
}

void Gnfa::set_label(State from, State to, const Regex& label) {
  if (from >= end() || to > end() || to == start())
    throw std::invalid_argument("no edge of a GNFA enters its start or leaves its end");
  if (label.kind() == Regex::Kind::empty_set)
    boost::remove_edge(from, to, *graph_);
  else
    (*graph_)[boost::add_edge(from, to, *graph_).first].regex = label;
}

std::vector<Bypass> Gnfa::rip(State q, const Budget& budget) {
  if (q >= start() || !(*graph_)[q].is_inner)
    throw std::invalid_argument("only an inner state of a GNFA can be ripped");
  const Regex loop = label(q, q);
  const Regex loops = simple_star(loop, budget);
  const std::vector<GnfaEdge> exits = graph_->leaving(q);
  std::vector<Bypass> bypasses;
  for (const GnfaEdge& in : graph_->entering(q)) {
    for (const GnfaEdge& out : exits) {
      budget.spend(256);
      const Regex direct = label(in.from, out.to);
      const Regex through =
          simple_concat(in.label, simple_concat(loops, out.label, budget), budget);
      const Regex result = simple_union(through, direct, budget);
      bypasses.push_back({in.from, out.to, in.label, loop, out.label, direct, result});
      set_label(in.from, out.to, result);
    }
  }
  boost::remove_edge(q, q, *graph_);
  boost::clear_vertex(q, *graph_);
  (*graph_)[q].is_inner = false;
  return bypasses;
}

std::optional<State> Gnfa::cheapest_state(const Budget& budget) const {
  const Graph& graph = *graph_;
  std::optional<std::pair<double, State>> best;
  for (const State q : inner_states()) {
    // Each way in is copied once for each way out, and the other way round; the loop for both.
    const auto [loop, has_loop] = boost::edge(q, q, graph);
    const double ins = static_cast<double>(boost::in_degree(q, graph)) - (has_loop ? 1 : 0);
    const double outs = static_cast<double>(boost::out_degree(q, graph)) - (has_loop ? 1 : 0);
    budget.spend(4 + boost::degree(q, graph));
    const auto width = [&](auto edge) { return static_cast<double>(graph[edge].regex.width()); };
    double added = has_loop ? width(loop) * ((ins * outs) - 1) : 0;
    for (const auto edge : boost::make_iterator_range(boost::in_edges(q, graph)))
      added += boost::source(edge, graph) == q ? 0 : width(edge) * (outs - 1);
    for (const auto edge : boost::make_iterator_range(boost::out_edges(q, graph)))
      added += boost::target(edge, graph) == q ? 0 : width(edge) * (ins - 1);
    if (!best || added < best->first) best = {added, q};
    if (added <= 0) break;
  }
  return best ? std::optional(best->second) : std::nullopt;
}

Regex to_regex(const Nfa& nfa, const Budget& budget) {
  Gnfa gnfa(trim(nfa), budget);
  while (const auto q = gnfa.cheapest_state(budget)) {
    budget.spend(gnfa.start());
    gnfa.rip(*q, budget);
  }
  return gnfa.label(gnfa.start(), gnfa.end());
}

}  // namespace nerode
