#include <boost/iterator/iterator_facade.hpp>
#include <nerode/engine/dfa.hpp>
#include <stdexcept>

#include "storage.hpp"

namespace nerode {
namespace {

/// Presents a transition table, and the dead state's row after it, as a sorted list of arcs.
class TableArcs
    : public boost::iterator_facade<TableArcs, const Arc, boost::single_pass_traversal_tag> {
 public:
  TableArcs(const std::vector<State>& table, std::size_t symbols, State dead, std::size_t index)
      : table_(&table), symbols_(symbols), dead_(dead), index_(index) {
    load();
  }

  const Arc& dereference() const { return arc_; }
  bool equal(const TableArcs& other) const { return index_ == other.index_; }
  void increment() {
    ++index_;
    if (++column_ == symbols_) {
      column_ = 0;
      ++arc_.first;
    }
    load();
  }

 private:
  void load() {
    arc_.second = index_ < table_->size() ? std::min((*table_)[index_], dead_) : dead_;
  }

  const std::vector<State>* table_;
  std::size_t symbols_;
  State dead_;
  std::size_t index_;
  std::size_t column_ = 0;
  Arc arc_{0, 0};
};

}  // namespace

Dfa::Dfa(Alphabet alphabet, const std::vector<State>& table, State start,
         std::vector<bool> accepting)
    : alphabet_(std::move(alphabet)), size_(accepting.size()), start_(start) {
  const std::size_t symbols = alphabet_.size();
  const std::size_t arcs = table.size() + symbols;
  if (table.size() != size_ * symbols || start >= size_ || arcs >= no_state)
    throw std::invalid_argument("a DFA needs a start among its states and one row for each state");
  for (const State target : table) {
    if (target >= size_) {
      complete_ = false;
      if (target != no_state)
        throw std::invalid_argument("a DFA's transition leads to a state that it does not have");
    }
  }
  accepting.push_back(false);
  // The graph can only be copied, not moved, so it is constructed where it will stay.
  // NOLINTNEXTLINE(modernize-make-shared)
  storage_.reset(
      new DfaStorage{{boost::edges_are_sorted, TableArcs(table, symbols, dead(), 0),
                      TableArcs(table, symbols, dead(), arcs),
                      static_cast<std::uint32_t>(size_ + 1), static_cast<std::uint32_t>(arcs)},
                     std::move(accepting)});
  targets_ = std::to_address(boost::adjacent_vertices(0U, storage_->graph).first);
  accepting_ = &storage_->accepting;
}

std::vector<State> Dfa::table() const {
  std::vector<State> table(size_ * alphabet_.size());
  for (std::size_t i = 0; i < table.size(); ++i)
    table[i] = targets_[i] == dead() ? no_state : State{targets_[i]};
  return table;
}

std::vector<bool> Dfa::accepting() const {
  std::vector<bool> flags = *accepting_;
  flags.pop_back();
  return flags;
}

bool Dfa::operator==(const Dfa& other) const {
  return alphabet_ == other.alphabet_ && start_ == other.start_ &&
         *accepting_ == *other.accepting_ &&
         std::equal(targets_, targets_ + (size_ * alphabet_.size()), other.targets_);
}

}  // namespace nerode
