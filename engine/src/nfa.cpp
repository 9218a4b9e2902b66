#include <algorithm>
#include <boost/iterator/transform_iterator.hpp>
#include <nerode/engine/nfa.hpp>
#include <numeric>
#include <stdexcept>

#include "storage.hpp"

namespace nerode {
namespace {

template <typename T>
void drop_repeats(std::vector<T>& sorted) {
  sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
}

std::vector<Transition> counted_into_rows(const std::vector<Transition>& given,
                                          std::size_t states) {
  std::vector<std::uint32_t> next(states + 1);
  for (const Transition& transition : given)
    ++next[transition.from + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Transition> rows(given.size());
  for (const Transition& transition : given)
    rows[next[transition.from]++] = transition;
  return rows;
}

/// They mostly come state by state, and a state has few of them.
void sort_transitions(std::vector<Transition>& transitions, std::size_t states) {
  if (!std::ranges::is_sorted(transitions, {}, &Transition::from))
    transitions = counted_into_rows(transitions, states);
  const auto key = [](const Transition& t) { return (std::uint64_t{t.symbol} << 32U) | t.to; };
  const auto by_move = [&](const Transition& s, const Transition& t) { return key(s) < key(t); };
  for (auto row = transitions.begin(); row != transitions.end();) {
    const auto end = std::find_if(row, transitions.end(),
                                  [&](const Transition& t) { return t.from != row->from; });
    if (!std::is_sorted(row, end, by_move)) std::sort(row, end, by_move);
    row = end;
  }
}

struct ArcOf {
  Arc operator()(const Transition& t) const { return {t.from, t.to}; }
};

struct MoveOf {
  Move operator()(const Transition& t) const { return {t.symbol, t.to}; }
};

std::vector<Symbol> symbols_within(const Alphabet& narrow, const Alphabet& wider) {
  std::vector<Symbol> renamed;
  for (const std::string& name : narrow.names()) {
    const auto symbol = wider.find(name);
    if (!symbol) throw std::invalid_argument("the wider alphabet does not have the symbol " + name);
    renamed.push_back(*symbol);
  }
  return renamed;
}

}  // namespace

Nfa::Nfa(Alphabet alphabet, std::vector<Transition> transitions, std::vector<State> starts,
         std::vector<bool> accepting)
    : alphabet_(std::move(alphabet)) {
  const std::size_t size = accepting.size();
  for (const auto& [from, symbol, to] : transitions)
    if (from >= size || to >= size || (symbol != epsilon && symbol >= alphabet_.size()))
      throw std::invalid_argument(
          "an NFA's transition uses a state or a symbol that it does not have");
  sort_transitions(transitions, size);
  drop_repeats(transitions);
  std::ranges::sort(starts);
  drop_repeats(starts);
  if (!starts.empty() && starts.back() >= size)
    throw std::invalid_argument("an NFA's start is not among its states");
  // NOLINTNEXTLINE(modernize-make-shared): that would copy the graph, which cannot be moved.
  storage_.reset(new NfaStorage{
      {boost::edges_are_sorted, boost::make_transform_iterator<ArcOf>(transitions.cbegin()),
       boost::make_transform_iterator<ArcOf>(transitions.cend()),
       boost::make_transform_iterator<MoveOf>(transitions.cbegin()),
       static_cast<std::uint32_t>(size), static_cast<std::uint32_t>(transitions.size())},
      std::move(starts),
      std::move(accepting)});
}

const StateSet& Nfa::starts() const { return storage_->starts; }

const std::vector<bool>& Nfa::accepting() const { return storage_->accepting; }

std::span<const Move> Nfa::moves(State q) const {
  const auto& graph = storage_->graph;
  const std::size_t degree = boost::out_degree(std::uint32_t{q}, graph);
  if (degree == 0) return {};
  // A CSR graph keeps the properties of one vertex's edges side by side.
  return {&graph[*boost::out_edges(std::uint32_t{q}, graph).first], degree};
}

std::span<const Move> Nfa::moves(State q, Symbol a) const {
  // Most states have a few moves, and a scan of those beats two binary searches.
  const std::span<const Move> all = moves(q);
  auto first = all.size() > 8 ? std::ranges::lower_bound(all, a, {}, &Move::symbol) : all.begin();
  while (first != all.end() && first->symbol < a)
    ++first;
  auto last = first;
  while (last != all.end() && last->symbol == a)
    ++last;
  return {first, last};
}

std::size_t Nfa::transition_count() const { return boost::num_edges(storage_->graph); }

std::vector<Transition> Nfa::transitions() const {
  std::vector<Transition> all;
  all.reserve(transition_count());
  for (const State q : states())
    for (const Move& move : moves(q))
      all.push_back({q, move.symbol, move.to});
  return all;
}

bool Nfa::operator==(const Nfa& other) const {
  return alphabet_ == other.alphabet_ && starts() == other.starts() &&
         accepting() == other.accepting() && transitions() == other.transitions();
}

NfaBuilder NfaBuilder::from(const Nfa& nfa) {
  return {nfa.transitions(), nfa.starts(), nfa.accepting()};
}

State NfaBuilder::add_state(bool accepts) {
  accepting.push_back(accepts);
  return to_state(accepting.size() - 1);
}

void NfaBuilder::splice(const Nfa& part, State entry, State exit) {
  const std::size_t base = accepting.size();
  accepting.resize(base + part.size(), false);
  for (const State q : part.starts())
    add(entry, epsilon, to_state(base + q));
  for (const State q : part.states()) {
    for (const Move& move : part.moves(q))
      add(to_state(base + q), move.symbol, to_state(base + move.to));
    if (part.is_accepting(q)) add(to_state(base + q), epsilon, exit);
  }
}

Nfa to_nfa(const Dfa& dfa) {
  std::vector<Transition> transitions;
  for (const State q : dfa.states()) {
    for (const Symbol a : dfa.alphabet().symbols())
      if (dfa.next(q, a) != dfa.dead()) transitions.push_back({q, a, dfa.next(q, a)});
  }
  return {dfa.alphabet(), std::move(transitions), {dfa.start()}, dfa.accepting()};
}

std::optional<Dfa> as_dfa(const Nfa& nfa) {
  if (nfa.starts().size() != 1) return std::nullopt;
  const std::size_t symbols = nfa.alphabet().size();
  std::vector<State> table;
  for (const State q : nfa.states()) {
    table.resize(table.size() + symbols, no_state);
    for (const Move& move : nfa.moves(q)) {
      if (move.symbol == epsilon || table[(q * symbols) + move.symbol] != no_state)
        return std::nullopt;
      table[(q * symbols) + move.symbol] = move.to;
    }
  }
  return Dfa(nfa.alphabet(), table, nfa.starts().front(), nfa.accepting());
}

Nfa with_alphabet(const Nfa& nfa, const Alphabet& wider) {
  if (nfa.alphabet() == wider) return nfa;
  const std::vector<Symbol> renamed = symbols_within(nfa.alphabet(), wider);
  NfaBuilder parts = NfaBuilder::from(nfa);
  for (Transition& transition : parts.transitions)
    if (transition.symbol != epsilon) transition.symbol = renamed[transition.symbol];
  return parts.build(wider);
}

Dfa with_alphabet(const Dfa& dfa, const Alphabet& wider) {
  return dfa.alphabet() == wider ? dfa : as_dfa(with_alphabet(to_nfa(dfa), wider)).value();
}

}  // namespace nerode
