// The checker is trusted, so it must never accept a false claim, wherever the fault in it lies.
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/subsets.hpp>
#include <random>

#include "engine/crowds.hpp"
#include "nfa_equivalence.hpp"

namespace nerode::tests {
namespace {

/// By the plain algorithms.
bool is_within(const Nfa& left, const Nfa& right) {
  return is_empty(product(subset_construction(left).dfa, subset_construction(right).dfa,
                          BooleanOp::difference));
}

TEST(Checker, TakesNoCertificateOfADfaThatHasChangedAnywhere) {
  // In a cycle with one accepting state, every change is a change of the language.
  for (const std::size_t size : {3, 255, 256, 1500}) {
    const Dfa ring = crowded(with_count({Symbol{0}}, {.modulo = size}, bits()));
    const Bisimulation certificate = search(ring, ring, 1).certificate;
    ASSERT_TRUE(certifies(certificate, ring, ring));
    const std::size_t symbols = ring.alphabet().size();
    for (std::size_t q = ring.size() - 1; q >= crowd; q -= 1 + ((q - crowd) / 3)) {
      std::vector<bool> accepting = ring.accepting();
      accepting[q].flip();
      std::vector<State> table = ring.table();
      table[(q * symbols) + (q % 2 == 0 ? symbols - 1 : q % symbols)] =
          to_state(q == crowd ? q + 2 : q - 1);
      for (const Dfa& changed : {Dfa(ring.alphabet(), ring.table(), ring.start(), accepting),
                                 Dfa(ring.alphabet(), table, ring.start(), ring.accepting())}) {
        EXPECT_FALSE(certifies(certificate, ring, changed)) << size << " " << q;
        EXPECT_FALSE(certifies(certificate, changed, ring)) << size << " " << q;
        EXPECT_FALSE(size < 1000 && compare(ring, changed).equal()) << size << " " << q;
      }
    }
  }
}

TEST(Checker, TakesAnyChoiceOfRepresentativesOnlyIfTheLanguagesAreEqual) {
  const auto is_sound = [](const Dfa& m1, const Dfa& m2) {
    const std::size_t size = m1.size() + m2.size() + 2;
    const bool are_equal = minimize_by_moore(m1) == minimize_by_moore(m2);
    std::mt19937 random(size);
    for (int round = 0; round < 300; ++round) {
      Bisimulation guess;
      for (std::uint32_t x = 0; x < size; ++x)
        guess.representative.push_back(
            random() % 2 == 0 ? x : static_cast<std::uint32_t>(random() % size));
      if (!are_equal && certifies(guess, m1, m2)) return false;
    }
    return true;
  };
  EXPECT_TRUE(passes(properties::theorem("guessed-classes", "what is certified is so")
                         .for_all("M1", properties::dfas(3), "M2", properties::dfas(3))
                         .conclude(is_sound),
                     {.random_cases = 100, .exhaustive_limit = 100}));
}

TEST(Checker, TakesAnOldProofOfInclusionOnlyIfTheInclusionStillHolds) {
  const auto is_sound = [](const Nfa& plain, std::size_t pick) {
    const Nfa left = crowded(plain);
    const Nfa right = crowded(to_nfa(determinize(plain)));
    const InclusionProof proof =
        search(left, right, 1, Question::subset, Ends::start, {}).certificate.first_in_second;
    bool is_right = certifies(proof, left, right);
    const Symbol a = crowded(to_symbol(pick % plain.alphabet().size()));
    for (const State q : plain.states()) {
      NfaBuilder more = NfaBuilder::from(left);
      more.add(to_state((2 * crowd) + q), a, to_state(left.size() - 1 - (pick % plain.size())));
      const Nfa larger = more.build(left.alphabet());
      is_right = is_right && (!certifies(proof, larger, right) || is_within(larger, right));
    }
    for (const State q : right.states()) {
      NfaBuilder fewer = NfaBuilder::from(right);
      std::erase_if(fewer.transitions,
                    [&](const Transition& t) { return t.from == q && t.symbol == a; });
      const Nfa smaller = fewer.build(right.alphabet());
      is_right = is_right &&
                 (q < 2 * crowd || !certifies(proof, left, smaller) || is_within(left, smaller));
    }
    return is_right;
  };
  EXPECT_TRUE(passes(properties::theorem("old-proofs", "what is certified is so")
                         .for_all("N", properties::nfas(9), "pick", properties::numbers(50))
                         .conclude(is_sound),
                     {.random_cases = 60, .exhaustive_limit = 0}));
}

TEST(Checker, RefusesWhatDoesNotFitTheMachines) {
  const Nfa none(bits(), {}, {State{0}}, {false, false});
  const Nfa other(Alphabet::of("ab"), {}, {State{0}}, {false, false});
  const auto with_set = [](StateSet set) { return InclusionProof{{}, {std::move(set)}}; };
  EXPECT_TRUE(certifies(with_set({}), none, none));
  EXPECT_TRUE(certifies(with_set(states_of({0, 1})), none, none));
  EXPECT_FALSE(certifies(with_set(states_of({1, 0})), none, none));
  EXPECT_FALSE(certifies(with_set(states_of({0, 2})), none, none));
  EXPECT_FALSE(certifies(with_set({}), none, other));
  const Dfa dfa = as_dfa(none).value();
  EXPECT_TRUE(certifies(Bisimulation{{0, 0, 0, 0, 0, 0}}, dfa, dfa));
  EXPECT_FALSE(certifies(Bisimulation{{0, 0, 0, 0, 6, 0}}, dfa, dfa));
  EXPECT_FALSE(certifies(Bisimulation{{0, 0, 0, 0, 0, 0}}, dfa, as_dfa(other).value()));
  EXPECT_NO_THROW(verify(search(none, none, 1), none, none));
}

}  // namespace
}  // namespace nerode::tests
