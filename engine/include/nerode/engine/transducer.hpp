// A finite transducer: an NFA whose moves also write. It relates a word u to a word v if some path
// from a start to an accepting state reads u and writes v. Mealy and Moore machines are
// transducers.
#pragma once

#include <nerode/engine/morphism.hpp>

namespace nerode {

/// It reads one symbol or `epsilon`, and writes one symbol or `epsilon`.
struct TransducerMove {
  State from;
  Symbol reads;
  Symbol writes;
  State to;
  auto operator<=>(const TransducerMove&) const = default;
};

class Transducer {
 public:
  /// `accepting` has one entry a state. Order and repeats in `moves` and `starts` do not matter.
  /// Throws std::invalid_argument if the parts do not fit together.
  Transducer(Alphabet input, Alphabet output, std::vector<TransducerMove> moves,
             std::vector<State> starts, std::vector<bool> accepting);

  const Alphabet& input() const { return input_; }
  const Alphabet& output() const { return output_; }
  std::size_t size() const { return accepting_.size(); }
  const StateSet& starts() const { return starts_; }
  const std::vector<bool>& accepting() const { return accepting_; }
  /// In order, so that those which read nothing are a state's last.
  const std::vector<TransducerMove>& moves() const { return moves_; }
  std::span<const TransducerMove> moves(State q, Symbol reads) const;

  /// The same machine, state for state.
  bool operator==(const Transducer&) const = default;

 private:
  Alphabet input_;
  Alphabet output_;
  std::vector<TransducerMove> moves_;
  StateSet starts_;
  std::vector<bool> accepting_;
};

/// The parts of a transducer while it is being put together.
struct TransducerBuilder {
  std::vector<TransducerMove> moves;
  std::vector<State> starts;
  std::vector<bool> accepting;

  State add_state(bool accepts = false);
  /// Words of more than one symbol get states of their own.
  void add(State from, const Word& reads, const Word& writes, State to);
  Transducer build(const Alphabet& input, const Alphabet& output) const {
    return {input, output, moves, starts, accepting};
  }
};

/// It copies the words of the language, and no others.
Transducer copier(const Nfa& language);
Transducer to_transducer(const Homomorphism& h);
/// It reads what `t` writes, and writes what `t` reads.
Transducer inverse(const Transducer& t);

/// `first`, and then `second` on what that wrote. Here and below, the two sides' symbols are
/// matched by name.
Transducer compose(const Transducer& first, const Transducer& second, const Budget& budget = {});

/// T(L) = { v : T writes v on some u ∈ L }.
Nfa image(const Transducer& t, const Nfa& language, const Budget& budget = {});
/// T⁻¹(L) = { u : T writes some v ∈ L on u }.
Nfa preimage(const Transducer& t, const Nfa& language, const Budget& budget = {});

}  // namespace nerode
