// M = (Q, Σ, δ, s, A), as an immutable value that is cheap to copy.
//
// The storage is a Boost compressed-sparse-row graph in which every vertex has one edge a symbol,
// in alphabet order. A partial DFA's missing transitions lead to one more vertex, `dead()`, which
// is not among its states. So `next` is total, and no algorithm needs a case for partial DFAs.
#pragma once

#include <memory>
#include <nerode/engine/alphabet.hpp>

namespace nerode {

struct DfaStorage;

class Dfa {
 public:
  /// `table[q * |Σ| + a]` is δ(q, a), or `no_state`. `accepting` has one entry a state.
  /// Throws std::invalid_argument if the parts do not fit together.
  Dfa(Alphabet alphabet, const std::vector<State>& table, State start, std::vector<bool> accepting);

  const Alphabet& alphabet() const { return alphabet_; }
  std::size_t size() const { return size_; }
  IdRange<State> states() const { return IdRange<State>(size_); }
  State start() const { return start_; }
  /// Where missing transitions lead. It rejects, and never leads anywhere else.
  State dead() const { return to_state(size_); }
  State next(State q, Symbol a) const { return State{targets_[(q * alphabet_.size()) + a]}; }
  bool is_accepting(State q) const { return (*accepting_)[q]; }
  bool is_complete() const { return complete_; }

  /// The constructor's arguments again, to build a changed copy from.
  std::vector<State> table() const;
  std::vector<bool> accepting() const;

  /// The same machine, state for state. For the same language, see `compare`.
  bool operator==(const Dfa& other) const;

  /// Opaque outside the engine.
  const DfaStorage& storage() const { return *storage_; }

 private:
  Alphabet alphabet_;
  std::size_t size_;
  State start_;
  bool complete_ = true;
  std::shared_ptr<const DfaStorage> storage_;
  // These point into `storage_`, so that the hot accessors are inline without Boost's headers.
  const std::uint32_t* targets_ = nullptr;
  const std::vector<bool>* accepting_ = nullptr;
};

}  // namespace nerode
