// Faults that other automata tools have shipped.
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/simplify.hpp>

#include "languages.hpp"

namespace nerode::tests {
namespace {

constexpr Symbol on_a{0};
constexpr Symbol on_b{1};
constexpr Symbol on_c{2};

Alphabet ab() { return Alphabet::of("ab"); }
Alphabet abc() { return Alphabet::of("abc"); }

TEST(KnownFaults, MinimisingAPartialDfaAddsNoLoop) {
  const Dfa minimal =
      minimize(as_dfa(from_words({word_of("ab", abc()), word_of("abcb", abc())}, abc())).value());
  EXPECT_TRUE(is_finite(minimal));
  EXPECT_EQ(minimal.size(), 6);
}

TEST(KnownFaults, AnEpsilonCycleEnds) {
  const Nfa nfa(ab(),
                {{State{0}, on_a, State{1}},
                 {State{0}, on_b, State{1}},
                 {State{0}, epsilon, State{1}},
                 {State{1}, epsilon, State{0}},
                 {State{1}, on_a, State{2}}},
                {State{0}}, {false, false, true});
  EXPECT_TRUE(is_language(to_nfa(minimal_dfa(nfa)), "(a + b)*a"));
}

TEST(KnownFaults, AStarDoesNotReenterItsStart) {
  EXPECT_FALSE(holds(nfa_of("(ab*)*", ab()), "bb"));
  EXPECT_FALSE(holds(star(to_nfa(dfa_of("ab*", ab()))), "bb"));
}

TEST(KnownFaults, AClosureGoesMoreThanOneStep) {
  const Nfa chain(abc(),
                  {{State{0}, on_a, State{0}},
                   {State{0}, epsilon, State{1}},
                   {State{1}, on_b, State{1}},
                   {State{1}, epsilon, State{2}},
                   {State{2}, on_c, State{2}}},
                  {State{0}}, {false, false, true});
  EXPECT_TRUE(holds(chain, "ccccc"));
  EXPECT_TRUE(holds(to_nfa(minimal_dfa(chain)), "ccccc"));
}

TEST(KnownFaults, TheLastEpsilonMoveCounts) {
  const Nfa nfa(ab(), {{State{0}, on_a, State{1}}, {State{1}, epsilon, State{2}}}, {State{0}},
                {false, false, true});
  EXPECT_TRUE(holds(nfa, "a"));
  EXPECT_THAT(words_in(nfa), ElementsAre("a"));
}

TEST(KnownFaults, TheComplementOfAPartialDfaHoldsWhatItDropped) {
  const Dfa just_a(Alphabet::of("a"), {State{1}, no_state}, State{0}, {false, true});
  EXPECT_THAT(spelt(first_accepted(complement(just_a), 2), just_a.alphabet()),
              ElementsAre("", "aa"));
}

TEST(KnownFaults, EliminationPrintsNoBareStar) {
  EXPECT_EQ(to_string(to_regex(all_words(Alphabet::of("a"))), Alphabet::of("a")), "a*");
}

TEST(KnownFaults, NestedStarsAreOneStar) {
  EXPECT_TRUE(is_language(nfa_of("((aa)*)*b*", ab()), "(aa)*b*"));
  EXPECT_EQ(to_string(simplify(parse_regex("((aa)*)*b*", ab())), ab()), "(aa)*b*");
}

TEST(KnownFaults, ACountFromZeroIsNotEmpty) {
  EXPECT_THAT(words_in(nfa_of("a{0,4}", ab(), Notation::posix)),
              ElementsAre("", "a", "aa", "aaa", "aaaa"));
}

TEST(KnownFaults, TheAlphabetIsNotInferredFromOneSide) {
  EXPECT_THAT(
      spelt(compare(nfa_of("a*", Alphabet::of("a")), nfa_of("Σ*", ab())).wrongly_rejected, ab()),
      ElementsAre("b"));
}

TEST(KnownFaults, ACounterexampleIsTheShortestAndKeepsItsLastSymbol) {
  EXPECT_THAT(spelt(compare(nfa_of("0000001 + 110"), nfa_of("∅")).wrongly_accepted),
              ElementsAre("110"));
  EXPECT_THAT(spelt(compare(dfa_of("0000001 + 110"), dfa_of("∅")).wrongly_accepted),
              ElementsAre("110"));
}

}  // namespace
}  // namespace nerode::tests
