#include <algorithm>
#include <map>
#include <nerode/engine/transducer.hpp>
#include <stdexcept>

namespace nerode {
namespace {

/// The pairs of states that the two can be in together.
class Composition {
 public:
  Composition(const Transducer& first, const Transducer& second, const Budget& budget)
      : first_(first), second_(second), budget_(budget) {
    for (const std::string& name : first.output().names())
      passed_on_.push_back(second.input().find(name));
  }

  Transducer build() {
    for (const State p : first_.starts())
      for (const State q : second_.starts())
        result_.starts.push_back(state_for(p, q));
    if (pairs_.empty()) result_.add_state();
    for (std::size_t next = 0; next < pairs_.size(); ++next)
      expand(to_state(next));
    return result_.build(first_.input(), second_.output());
  }

 private:
  State state_for(State p, State q) {
    const auto [entry, is_new] = numbers_.try_emplace({p, q}, to_state(pairs_.size()));
    if (is_new) {
      budget_.add_state(100);
      pairs_.emplace_back(p, q);
      result_.add_state(first_.accepting()[p] && second_.accepting()[q]);
    }
    return entry->second;
  }

  void add(State from, Symbol reads, Symbol writes, State p, State q) {
    budget_.spend(4 * sizeof(TransducerMove));
    const State to = state_for(p, q);
    result_.moves.push_back({from, reads, writes, to});
  }

  /// Each moves alone where it passes nothing on, or takes nothing. Otherwise they move together.
  void expand(State from) {
    const auto [p, q] = pairs_[from];
    for (const TransducerMove& move :
         std::ranges::equal_range(first_.moves(), p, {}, &TransducerMove::from)) {
      budget_.spend(8);
      if (move.writes == epsilon)
        add(from, move.reads, epsilon, move.to, q);
      else if (const auto passed = passed_on_[move.writes])
        for (const TransducerMove& other : second_.moves(q, *passed))
          add(from, move.reads, other.writes, move.to, other.to);
    }
    for (const TransducerMove& other : second_.moves(q, epsilon))
      add(from, epsilon, other.writes, p, other.to);
  }

  const Transducer& first_;
  const Transducer& second_;
  const Budget& budget_;
  std::vector<std::optional<Symbol>> passed_on_;
  std::map<std::pair<State, State>, State> numbers_;
  std::vector<std::pair<State, State>> pairs_;
  TransducerBuilder result_;
};

template <typename T>
std::vector<T> sorted_set(std::vector<T> items) {
  std::ranges::sort(items);
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

}  // namespace

Transducer::Transducer(Alphabet input, Alphabet output, std::vector<TransducerMove> moves,
                       std::vector<State> starts, std::vector<bool> accepting)
    : input_(std::move(input)),
      output_(std::move(output)),
      moves_(sorted_set(std::move(moves))),
      starts_(sorted_set(std::move(starts))),
      accepting_(std::move(accepting)) {
  const auto fits = [&](const TransducerMove& move) {
    return move.from < size() && move.to < size() &&
           (move.reads == epsilon || move.reads < input_.size()) &&
           (move.writes == epsilon || move.writes < output_.size());
  };
  if (!std::ranges::all_of(moves_, fits) || (!starts_.empty() && starts_.back() >= size()))
    throw std::invalid_argument("a transducer names a state or a symbol that it does not have");
}

std::span<const TransducerMove> Transducer::moves(State q, Symbol reads) const {
  const auto found = std::ranges::equal_range(
      moves_, std::pair(q, reads), {},
      [](const TransducerMove& move) { return std::pair(move.from, move.reads); });
  return {found.begin(), found.end()};
}

State TransducerBuilder::add_state(bool accepts) {
  accepting.push_back(accepts);
  return to_state(accepting.size() - 1);
}

void TransducerBuilder::add(State from, const Word& reads, const Word& writes, State to) {
  const std::size_t length = std::max({reads.size(), writes.size(), std::size_t{1}});
  for (std::size_t i = 0; i < length; ++i) {
    const State next = i + 1 == length ? to : add_state();
    moves.push_back({from, i < reads.size() ? reads[i] : epsilon,
                     i < writes.size() ? writes[i] : epsilon, next});
    from = next;
  }
}

Transducer copier(const Nfa& language) {
  TransducerBuilder t{{}, language.starts(), language.accepting()};
  for (const auto& [from, a, to] : language.transitions())
    t.moves.push_back({from, a, a, to});
  return t.build(language.alphabet(), language.alphabet());
}

Transducer to_transducer(const Homomorphism& h) {
  TransducerBuilder t{{}, {State{0}}, {true}};
  for (const Symbol a : h.from.symbols())
    t.add(State{0}, {a}, h.images.at(a), State{0});
  return t.build(h.from, h.to);
}

Transducer inverse(const Transducer& t) {
  std::vector<TransducerMove> moves = t.moves();
  for (TransducerMove& move : moves)
    std::swap(move.reads, move.writes);
  return {t.output(), t.input(), std::move(moves), t.starts(), t.accepting()};
}

Transducer compose(const Transducer& first, const Transducer& second, const Budget& budget) {
  return Composition(first, second, budget).build();
}

Nfa image(const Transducer& t, const Nfa& language, const Budget& budget) {
  const Transducer on_language = compose(copier(language), t, budget);
  NfaBuilder written{{}, on_language.starts(), on_language.accepting()};
  for (const TransducerMove& move : on_language.moves())
    written.add(move.from, move.writes, move.to);
  return written.build(t.output());
}

Nfa preimage(const Transducer& t, const Nfa& language, const Budget& budget) {
  return image(inverse(t), language, budget);
}

}  // namespace nerode
