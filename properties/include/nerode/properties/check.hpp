// What one step of a proof says about one case.
#pragma once

#include <nerode/engine/regex.hpp>
#include <nerode/properties/definitions.hpp>
#include <string>

namespace nerode::properties {

/// A truth value that can say why it is false. A plain `bool` converts to it.
struct Check {
  Check(bool truth = true, std::string reason = {})  // NOLINT(google-explicit-constructor)
      : holds(truth), why_not(std::move(reason)) {}
  bool holds;
  std::string why_not;
};

/// The first that fails. Unlike the built-in operator, it evaluates both sides.
Check operator&&(const Check& first, const Check& second);

/// A DFA or an NFA, where either will do.
struct Machine {
  Machine(const Dfa& dfa) : nfa(to_nfa(dfa)) {}  // NOLINT(google-explicit-constructor)
  Machine(Nfa given) : nfa(std::move(given)) {}  // NOLINT(google-explicit-constructor)
  Nfa nfa;
};

/// Decided exactly. A failure names a shortest word that only one side has.
Check same_language(const Machine& left, const Machine& right);
Check same_language(const Regex& left, const Regex& right, const Alphabet& alphabet);
/// Decided exactly: L(part) ⊆ L(whole).
Check is_included(const Machine& part, const Machine& whole);

/// The words on which `agrees` tries a definition: all of them up to length 10 over one symbol,
/// 5 over two, 4 over three, and 3 over more.
std::vector<Word> short_words(const Alphabet& alphabet);

/// Whether the machine accepts exactly those short words that the definition holds.
Check agrees(const Machine& machine, const definitions::Language& definition);
Check agrees(const definitions::Language& left, const definitions::Language& right,
             const Alphabet& alphabet);

Check at_most(std::size_t actual, std::size_t bound);
Check exactly(std::size_t actual, std::size_t expected);

}  // namespace nerode::properties
