// The lectures' worked examples.
#include <nerode/engine/closure.hpp>
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/kleene.hpp>
#include <nerode/engine/pumping.hpp>
#include <nerode/engine/subsets.hpp>

#include "languages.hpp"

namespace nerode::tests {
namespace {

TEST(Lectures, Flip) { EXPECT_THAT(words_in(flip(nfa_of("{01, 001}"))), ElementsAre("10", "110")); }

TEST(Lectures, ReverseOfAFiniteLanguage) {
  EXPECT_THAT(words_in(reverse(nfa_of("{001, 10, 111}"))), ElementsAre("01", "100", "111"));
}

TEST(Lectures, ReverseOfARegex) {
  EXPECT_EQ(to_string(reverse(parse_regex("(0 + 1)0*", bits())), bits()), "0*(0+1)");
}

TEST(Lectures, Prefix) {
  EXPECT_THAT(words_in(prefix(nfa_of("10111"))),
              ElementsAre("", "1", "10", "101", "1011", "10111"));
}

TEST(Lectures, PrefixDoesNotReadOnAfterAJump) { EXPECT_FALSE(holds(prefix(nfa_of("01*")), "1")); }

TEST(Lectures, Cycle) {
  EXPECT_THAT(words_in(cycle(dfa_of("{01, 0011}"))),
              ElementsAre("01", "10", "0011", "0110", "1001", "1100"));
}

TEST(Lectures, Avoid) { EXPECT_TRUE(is_language(avoid(nfa_of("Σ*"), nfa_of("01")), "1*0*")); }

TEST(Lectures, TwoOptionalSymbols) {
  EXPECT_THAT(words_in(nfa_of("(0 ∪ ε)(1 ∪ ε)")), ElementsAre("", "0", "1", "01"));
}

TEST(Lectures, TheEmptySetAsAFactor) { EXPECT_TRUE(is_empty(nfa_of("1*∅"))); }

TEST(Lectures, TheStarOfTheEmptySet) {
  EXPECT_TRUE(is_language(nfa_of("(ε ∪ ab*)(a ∪ ∅*)", Alphabet::of("ab")), "ε ∪ ab*a ∪ ab*"));
}

TEST(Lectures, StartsAndEndsAlike) {
  EXPECT_TRUE(properties::agrees(nfa_of("0Σ*0 ∪ 1Σ*1 ∪ 0 ∪ 1"), [](auto w) {
                return !w.empty() && w.front() == w.back();
              }).holds);
}

TEST(Lectures, ThirdFromTheEnd) {
  NfaBuilder guess{{}, {State{0}}, {false, false, false, true}};
  guess.add(State{0}, Symbol{1}, State{1});
  for (const Symbol a : bits().symbols()) {
    guess.add(State{0}, a, State{0});
    guess.add(State{1}, a, State{2});
    guess.add(State{2}, a, State{3});
  }
  EXPECT_TRUE(is_language(guess.build(bits()), "(0 ∪ 1)*1(0 ∪ 1)(0 ∪ 1)"));
  EXPECT_EQ(subset_construction(guess.build(bits())).dfa.size(), 8);
  EXPECT_EQ(minimal_dfa(guess.build(bits())).size(), 8);
}

TEST(Lectures, RippingTheDigitSumDfa) {
  const Alphabet digits = Alphabet::of("012");
  Gnfa gnfa(
      to_nfa(Dfa(digits, states_of({0, 1, 2, 1, 2, 0, 2, 0, 1}), State{0}, {true, false, false})));
  const auto label = [&](State from, State to) { return to_string(gnfa.label(from, to), digits); };
  gnfa.rip(State{1});
  EXPECT_EQ(label(State{0}, State{2}), "10*1+2");
  EXPECT_EQ(label(State{2}, State{2}), "20*1+0");
  gnfa.rip(State{2});
  gnfa.rip(State{0});
  EXPECT_EQ(label(gnfa.start(), gnfa.end()), "((10*1+2)(20*1+0)*(20*2+1)+10*2+0)*");
}

TEST(Lectures, KleenesTable) {
  const Nfa machine =
      to_nfa(Dfa(bits(), states_of({1, 2, 0, 2, 1, 1}), State{0}, {false, true, true}));
  const std::vector<Texts> rows{
      {"ε", "ε", "(00)*"},       {"0", "0", "0(00)*"},         {"1", "1", "0*1"},
      {"0", "0", "0(00)*"},      {"ε", "ε+00", "(00)*"},       {"1", "1+01", "0*1"},
      {"∅", "∅", "(0+1)(00)*0"}, {"0+1", "0+1", "(0+1)(00)*"}, {"ε", "ε", "ε+(0+1)0*1"}};
  const KleeneTable table(machine);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t k = 0; k <= 2; ++k) {
      EXPECT_TRUE(is_language(to_nfa(table.at(to_state(row / 3), to_state(row % 3), k), bits()),
                              rows[row][k]))
          << row << " " << k;
    }
  }
  EXPECT_TRUE(is_language(
      machine,
      to_string(unite(table.at(State{0}, State{1}, 3), table.at(State{0}, State{2}, 3)), bits())));
  EXPECT_TRUE(is_language(machine, to_string(table.language(), bits())));
}

TEST(Lectures, PumpingAtTheFirstRepeatedState) {
  const Split split = pumping_decomposition(dfa_of("0(01)*1"), word_of("001011")).value();
  EXPECT_THAT(spelt({split.x, split.y, split.z}), ElementsAre("0", "01", "011"));
}

}  // namespace
}  // namespace nerode::tests
