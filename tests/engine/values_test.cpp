// Alphabets, automata and budgets as values.
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/counting.hpp>
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/kleene.hpp>
#include <nerode/engine/subsets.hpp>
#include <nerode/engine/transducer.hpp>

#include "languages.hpp"
#include "lazy_dfa.hpp"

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
  for (const char* text : {"0", " 0", " 0 1", "1 0 1"})
    EXPECT_EQ(pairs.read(text), std::nullopt) << text;
}

TEST(Alphabet, ReadsAWordThatTheLongestSymbolWouldStrand) {
  const Alphabet alphabet({"a", "ab", "bc"});
  EXPECT_EQ(alphabet.spell(word_of("abc", alphabet)), "a bc");
}

TEST(Alphabet, OrdersWordsByLengthAndThenItsOwnOrder) {
  const Alphabet backwards = Alphabet::of("ba");
  EXPECT_THAT(spelt(words_up_to(backwards, 2), backwards),
              ElementsAre("", "b", "a", "bb", "ba", "ab", "aa"));
  EXPECT_THAT(words_up_to(Alphabet(), 2), ElementsAre(Word()));
}

TEST(Automata, RefusePartsThatDoNotFit) {
  EXPECT_THROW(Dfa(bits(), states_of({0}), State{0}, {true}), std::invalid_argument);
  EXPECT_THROW(with_count({Symbol{0}}, {.modulo = 0}, bits()), std::invalid_argument);
  EXPECT_THROW(Dfa(bits(), states_of({0, 1}), State{0}, {true}), std::invalid_argument);
  EXPECT_THROW(Dfa(bits(), states_of({0, 0}), State{1}, {true}), std::invalid_argument);
  EXPECT_THROW(Nfa(bits(), {{State{0}, Symbol{2}, State{0}}}, {}, {true}), std::invalid_argument);
  EXPECT_THROW(Nfa(bits(), {}, {State{1}}, {true}), std::invalid_argument);
}

TEST(Alphabet, HasOneSymbolForEachCharacter) {
  EXPECT_THAT(Alphabet::of("0é∪abcdefg").names(),
              ElementsAre("0", "é", "∪", "a", "b", "c", "d", "e", "f", "g"));
}

/// `make` takes some numbers. It must succeed exactly when each is below its bound.
void expect_bounds(const std::vector<std::size_t>& bounds,
                   const std::function<void(const std::vector<std::size_t>&)>& make) {
  std::vector<std::size_t> largest = bounds;
  for (std::size_t& number : largest)
    --number;
  EXPECT_NO_THROW(make(largest));
  for (std::size_t i = 0; i < bounds.size(); ++i) {
    std::vector<std::size_t> numbers = largest;
    numbers[i] = bounds[i];
    EXPECT_THROW(make(numbers), std::invalid_argument) << i;
  }
}

TEST(Automata, RefuseEachNumberThatIsOneTooLarge) {
  const std::vector<bool> three(3);
  expect_bounds({3, 2, 3, 3}, [&](const auto& n) {
    Nfa(bits(), {{to_state(n[0]), to_symbol(n[1]), to_state(n[2])}}, {to_state(n[3])}, three);
  });
  expect_bounds({3, 2, 1, 3, 3}, [&](const auto& n) {
    Transducer(bits(), Alphabet::of("a"),
               {{to_state(n[0]), to_symbol(n[1]), to_symbol(n[2]), to_state(n[3])}},
               {to_state(n[4])}, three);
  });
  expect_bounds({4, 5}, [&](const auto& n) {
    Gnfa(Nfa(bits(), {}, {}, three)).set_label(to_state(n[0]), to_state(n[1]), Regex::empty_word());
  });
  expect_bounds({3}, [&](const auto& n) {
    Regex::make(Regex::Kind::union_of, std::vector(n[0], Regex::empty_word()));
  });
}

TEST(Constructions, RefuseWhatTheyAreNotDefinedOn) {
  const Nfa zeros = nfa_of("0*");
  const Nfa other = nfa_of("a*", Alphabet::of("abc"));
  const Dfa partial(bits(), {State{0}, no_state}, State{0}, {true});
  std::vector<Transition> last_is_wrong(9, {State{0}, Symbol{0}, State{0}});
  last_is_wrong.back().to = State{1};
  Gnfa gnfa(zeros);
  gnfa.rip(State{0});
  const std::vector<std::function<void()>> misuses{
      [&] { flip(other); },
      [&] { flip(Regex::of(Symbol{2})); },
      [&] { search(zeros, other, 1); },
      [&] { search(minimal_dfa(zeros), minimal_dfa(other), 1); },
      [&] { with_alphabet(zeros, other.alphabet()); },
      [&] { moore_rounds(partial); },
      [&] { substitute(zeros, {zeros}, bits()); },
      [&] { substitute(zeros, {zeros, other}, bits()); },
      [&] { with_count({}, {.modulo = 0}, bits()); },
      [&] { Regex::make(Regex::Kind::symbol, {}); },
      [&] { Nfa(bits(), last_is_wrong, {}, {true}); },
      [&] { gnfa.rip(State{0}); },
      [&] { gnfa.rip(gnfa.start()); },
      [&] { gnfa.rip(to_state(gnfa.end() + 1)); },
      [&] { gnfa.set_label(State{1}, gnfa.start(), Regex::empty_word()); }};
  for (std::size_t i = 0; i < misuses.size(); ++i)
    EXPECT_THROW(misuses[i](), std::invalid_argument) << i;
}

TEST(Automata, DoNotDependOnTheOrderOrTheRepeatsOfTheirParts) {
  const auto is_the_same = [](const Nfa& n) {
    NfaBuilder parts = NfaBuilder::from(n);
    const std::vector<Transition> transitions = n.transitions();
    parts.transitions.insert(parts.transitions.begin(), transitions.rbegin(), transitions.rend());
    parts.starts.insert(parts.starts.begin(), n.starts().rbegin(), n.starts().rend());
    const Transducer t = copier(n);
    std::vector<TransducerMove> moves = t.moves();
    moves.insert(moves.begin(), t.moves().rbegin(), t.moves().rend());
    return parts.build(n.alphabet()) == n &&
           Transducer(t.input(), t.output(), moves, parts.starts, t.accepting()) == t;
  };
  EXPECT_TRUE(passes(properties::theorem("any-order", "the parts of a machine are sets")
                         .for_all("N", properties::nfas(12))
                         .conclude(is_the_same),
                     {.exhaustive_limit = 0}));
}

TEST(Automata, AreEqualOnlyIfEachPartIs) {
  const std::vector<Transition> move{{State{0}, Symbol{0}, State{1}}};
  const std::vector<Nfa> nfas{{bits(), move, {State{0}}, {false, true}},
                              {Alphabet::of("ab"), move, {State{0}}, {false, true}},
                              {bits(), {}, {State{0}}, {false, true}},
                              {bits(), move, {State{1}}, {false, true}},
                              {bits(), move, {State{0}}, {true, true}}};
  const std::vector<Dfa> dfas{
      {bits(), states_of({0, 1, 1, 0}), State{0}, {false, true}},
      {Alphabet::of("ab"), states_of({0, 1, 1, 0}), State{0}, {false, true}},
      {bits(), states_of({0, 1, 1, 1}), State{0}, {false, true}},
      {bits(), states_of({0, 1, 1, 0}), State{1}, {false, true}},
      {bits(), states_of({0, 1, 1, 0}), State{0}, {true, true}}};
  for (std::size_t i = 0; i < nfas.size(); ++i)
    for (std::size_t j = 0; j < nfas.size(); ++j) {
      EXPECT_EQ(Nfa(nfas[i]) == nfas[j], i == j) << i << j;
      EXPECT_EQ(Dfa(dfas[i]) == dfas[j], i == j) << i << j;
    }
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
  EXPECT_THAT([] { Budget::of_states(1000).spend(1'000'000'000); },
              testing::ThrowsMessage<BudgetExceeded>(HasSubstr("1,000 states")));
  EXPECT_THAT([&] { determinize(nfa, Budget::of_steps(50'000)); },
              testing::ThrowsMessage<BudgetExceeded>(HasSubstr("50,000 steps")));
  EXPECT_THAT([&] { determinize(nfa, Budget::of_steps(500'000)); },
              testing::ThrowsMessage<BudgetExceeded>(HasSubstr(" 500,000 steps")));
}

TEST(Budget, OfStatesStopsEveryConstructionThatCanGrow) {
  const Dfa large = with_count({Symbol{0}}, {.modulo = 12}, bits());
  const Nfa nfa = to_nfa(large);
  const std::vector<std::function<void(const Budget&)>> constructions{
      [&](const Budget& b) { product(large, large, BooleanOp::union_of, b); },
      [&](const Budget& b) { intersect(nfa, nfa, b); },
      [&](const Budget& b) { cycle(large, b); },
      [&](const Budget& b) { subset_construction(nfa, b); },
      [&](const Budget& b) { determinize(nfa, b); },
      [&](const Budget& b) { LazyDfa(nfa, b).finish(); },
      [&](const Budget& b) { KleeneTable(nfa, b); },
      [&](const Budget& b) { image(copier(nfa), nfa, b); },
      [&](const Budget& b) { with_count({}, {.modulo = 12}, bits(), b); },
      [&](const Budget& b) { with_value({2, {0, 1}}, 12, 0, bits(), b); }};
  for (std::size_t i = 0; i < constructions.size(); ++i) {
    EXPECT_THROW(constructions[i](Budget::of_states(11)), BudgetExceeded) << i;
    EXPECT_NO_THROW(constructions[i](Budget::of_states(5000))) << i;
  }
}

TEST(Budget, CanBeSpentToItsLastStepAndStaysEmptyOnceItHasRunOut) {
  const Budget budget = Budget::of_steps(10'000'000'000'000'000'000U);
  budget.spend(10);
  EXPECT_THAT([&] { budget.spend(budget.steps_left() + 1); },
              testing::ThrowsMessage<BudgetExceeded>(HasSubstr(" 10,000,000,000,000,000,000 ")));
  EXPECT_EQ(budget.steps_left(), 0);
  EXPECT_NO_THROW(budget.renewed().spend(10'000'000'000'000'000'000U));
}

TEST(Counting, AddsSmallCountsToLargeOnes) {
  // Both the one word 0ⁿ and the many others lead to the last state.
  for (const char* regex : {"0* # + Σ* 1 Σ* #", "1* # + Σ* 0 Σ* #"}) {
    const Alphabet alphabet = Alphabet::of("01#");
    const std::string over_bits = "(" + std::string(regex) + ") ∩ (0+1)* #";
    const Dfa dfa = subset_construction(nfa_of(over_bits, alphabet)).dfa;
    const std::vector<Integer> counts = count_words(dfa, 140);
    for (unsigned length = 1; length < counts.size(); ++length)
      ASSERT_EQ(counts[length], Integer(1) << (length - 1)) << length;
  }
}

TEST(Counting, IsExactPastSixtyFourBits) {
  const std::vector<Integer> counts = count_words(dfa_of("(0+1)*1"), 200);
  EXPECT_EQ(counts[0], 0);
  for (const unsigned length : {1U, 64U, 65U, 66U, 200U})
    EXPECT_EQ(counts[length], Integer(1) << (length - 1));
}

}  // namespace
}  // namespace nerode::tests
