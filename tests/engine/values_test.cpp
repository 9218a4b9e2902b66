// Alphabets, automata and budgets as values.
#include <nerode/engine/counting.hpp>
#include <nerode/engine/subsets.hpp>

#include "languages.hpp"

namespace nerode::tests {
namespace {

TEST(Alphabet, RefusesAnEmptyOrRepeatedSymbol) {
  EXPECT_THROW(Alphabet({"a", "a"}), std::invalid_argument);
  EXPECT_THROW(Alphabet({"a", ""}), std::invalid_argument);
}

TEST(Alphabet, JoinsLongSymbolsBySpaces) {
  const Alphabet pairs({"00", "01", "1"});
  EXPECT_EQ(pairs.spell(word_of("00011", pairs)), "00 01 1");
  EXPECT_EQ(word_of("00 01 1", pairs), word_of("00011", pairs));
  EXPECT_EQ(pairs.read("0"), std::nullopt);
}

TEST(Alphabet, ReadsAWordThatTheLongestSymbolWouldStrand) {
  const Alphabet alphabet({"a", "ab", "bc"});
  EXPECT_EQ(alphabet.spell(word_of("abc", alphabet)), "a bc");
}

TEST(Alphabet, OrdersWordsByLengthAndThenItsOwnOrder) {
  const Alphabet backwards = Alphabet::of("ba");
  EXPECT_THAT(spelt(words_up_to(backwards, 2), backwards),
              ElementsAre("", "b", "a", "bb", "ba", "ab", "aa"));
}

TEST(Automata, RefusePartsThatDoNotFit) {
  EXPECT_THROW(Dfa(bits(), states_of({0}), State{0}, {true}), std::invalid_argument);
  EXPECT_THROW(Dfa(bits(), states_of({0, 1}), State{0}, {true}), std::invalid_argument);
  EXPECT_THROW(Dfa(bits(), states_of({0, 0}), State{1}, {true}), std::invalid_argument);
  EXPECT_THROW(Nfa(bits(), {{State{0}, Symbol{2}, State{0}}}, {}, {true}), std::invalid_argument);
  EXPECT_THROW(Nfa(bits(), {}, {State{1}}, {true}), std::invalid_argument);
}

TEST(Automata, SendAMissingTransitionToTheDeadState) {
  const Dfa zeros(bits(), {State{0}, no_state}, State{0}, {true});
  EXPECT_FALSE(zeros.is_complete());
  EXPECT_EQ(run(zeros, zeros.start(), word_of("010")), zeros.dead());
  EXPECT_TRUE(is_language(to_nfa(zeros), "0*"));
}

TEST(Budget, NamesTheLimitThatRanOut) {
  const Nfa nfa = nfa_of("(0+1)*1(0+1)^{15}");
  EXPECT_THAT([&] { determinize(nfa, Budget::of_states(1000)); },
              testing::ThrowsMessage<BudgetExceeded>(HasSubstr("1,000 states")));
  EXPECT_THAT([&] { determinize(nfa, Budget::of_steps(50'000)); },
              testing::ThrowsMessage<BudgetExceeded>(HasSubstr("50,000 steps")));
}

TEST(Counting, IsExactPastSixtyFourBits) {
  const std::vector<Integer> counts = count_words(dfa_of("(0+1)*1"), 200);
  EXPECT_EQ(counts[0], 0);
  for (const unsigned length : {1U, 64U, 65U, 66U, 200U})
    EXPECT_EQ(counts[length], Integer(1) << (length - 1));
}

}  // namespace
}  // namespace nerode::tests
