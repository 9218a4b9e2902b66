// What an automaton must remember to make a test while it reads a head: a word that is made of
// pieces, such as `x 0 y`. It keeps that in a few numbered slots.
#pragma once

#include "logic/compiler/condition.hpp"

namespace nerode::logic::compiler {

using Slots = std::vector<std::int64_t>;

enum class Truth : std::uint8_t { no, yes, unknown };

/// How a term is read off a head: it has some of the head's variables, in their order, and symbols
/// of its own between them.
struct Reading {
  /// The head gives the term from its end.
  bool is_mirrored = false;
  /// For each piece of the head: whether the term has it, and the term's own symbols before it.
  std::vector<bool> has;
  std::vector<Word> before;
  /// The last piece that it has, and its own symbols after that.
  std::size_t last = 0;
  Word after;
};

std::optional<Reading> reading_of(const Term& term, const Term& head);

/// It serves all the tests on one term of one DFA, or on one sum of features.
class Gauge {
 public:
  Gauge() = default;
  Gauge(const Gauge&) = delete;
  Gauge& operator=(const Gauge&) = delete;
  virtual ~Gauge() = default;

  /// Takes the test if it serves it, and gives its number there.
  virtual std::optional<std::size_t> adopt(const Test& test) = 0;
  /// Adds its slots, as they are before anything is read.
  virtual void start(Slots& slots) = 0;
  /// The head's piece `piece` is next, or the end; what came before it is over.
  virtual void enter(Slots& slots, std::size_t piece) const = 0;
  virtual void read(Slots& slots, std::size_t piece, Symbol a) const = 0;
  /// What the test will be, if nothing that is yet to be read can change that.
  virtual Truth truth(const Slots& slots, std::size_t piece, std::size_t test) const = 0;
  /// Throws Refusal if it has counted so far that it seems to need no end of states.
  virtual void check_bounded(const Slots& /*slots*/, std::int64_t /*room*/) const {}
};

/// Every term of the test can be read off the head, and it has no nonlinear feature.
std::unique_ptr<Gauge> gauge_for(const Test& test, const Term& head, const Context& context);

}  // namespace nerode::logic::compiler
