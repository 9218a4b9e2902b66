// Each fast path is held to the plain algorithm, on inputs that are large enough to take it.
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/subsets.hpp>
#include <set>

#include "bit_subsets.hpp"
#include "hashed_rounds.hpp"
#include "hopcroft.hpp"
#include "languages.hpp"
#include "nfa_equivalence.hpp"
#include "simulation.hpp"
#include "two_ends.hpp"

namespace nerode::tests {
namespace {

using properties::dfas;
using properties::nfas;
using properties::numbers;
using properties::theorem;

constexpr properties::Settings random_only{.random_cases = 60, .exhaustive_limit = 0};

/// Copies of the NFA side by side, until at least `wanted` states matter. The DFA does not grow.
Nfa widened_to(const Nfa& nfa, std::size_t wanted) {
  const Nfa part = unite(nfa, from_words({{}}, nfa.alphabet()));
  NfaBuilder wide;
  wide.starts = {wide.add_state()};
  const Budget budget;
  const SubsetStepper stepper(part, budget);
  for (std::size_t members = 0; members < wanted;) {
    wide.splice(part, State{0}, wide.add_state(true));
    members += stepper.states_that_matter().size();
  }
  return wide.build(nfa.alphabet());
}

properties::Check determinises_plainly(const Nfa& nfa) {
  const Budget budget;
  const Dfa fast = determinize(nfa);
  return properties::Check(fast == LazyDfa(nfa, budget).finish(), "bits and arrays differ") &&
         properties::Check(minimize(fast) == minimize_by_moore(subset_construction(nfa).dfa),
                           "the board's table differs");
}

TEST(FastPaths, SubsetsOfEveryWidthMatchTheBoards) {
  for (const std::size_t members : {1, 65, 129, 257, 700}) {
    EXPECT_TRUE(passes(
        theorem("wide-subsets", "determinize = subset_construction")
            .for_all("N", nfas())
            .conclude([=](const Nfa& n) { return determinises_plainly(widened_to(n, members)); }),
        random_only))
        << members;
  }
}

TEST(FastPaths, SubsetsThatAreTabulatedByByteMatchTheBoards) {
  // The tables by byte are built only once there are more than 256 subsets.
  const properties::Settings few{.random_cases = 4, .exhaustive_limit = 0};
  for (const std::size_t members : {1, 65, 129, 257}) {
    EXPECT_TRUE(passes(theorem("many-subsets", "determinize = subset_construction")
                           .over(bits())
                           .for_all("N", nfas(3))
                           .conclude([=](const Nfa& n) {
                             return determinises_plainly(
                                 widened_to(unite(n, nfa_of("Σ*1Σ^{8}")), members));
                           }),
                       few))
        << members;
  }
}

TEST(FastPaths, BitsGiveWayWhenTooManyStatesMatter) {
  const Budget budget;
  SubsetStepper narrow(nfa_of("0^{511}"), budget);
  SubsetStepper wide(nfa_of("0^{512}"), budget);
  EXPECT_TRUE(determinize_with_bits(narrow, budget).has_value());
  EXPECT_FALSE(determinize_with_bits(wide, budget).has_value());
}

TEST(FastPaths, HashedRoundsMatchMoores) {
  EXPECT_TRUE(passes(theorem("hashed-rounds", "minimize = minimize_by_moore")
                         .for_all("M", dfas(300))
                         .conclude([](const Dfa& m) {
                           return minimize(m) == minimize_by_moore(m) &&
                                  minimize_by_hopcroft(m) == minimize_by_moore(m);
                         }),
                     random_only));
}

TEST(FastPaths, HashedRoundsAreStableExactlyWhenTheyHaveFinished) {
  EXPECT_TRUE(passes(theorem("stable-rounds", "stable iff as many blocks as the minimal DFA has")
                         .for_all("M", dfas(300))
                         .conclude([](const Dfa& m) {
                           const Dfa reached = canonical(complete(m));
                           const HashedPartition found = partition_by_hashing(reached, {});
                           return found.is_stable == (found.blocks == minimize_by_moore(m).size());
                         }),
                     random_only));
}

TEST(FastPaths, OneLazySubsetIsWithinAnotherExactlyWhenItsStatesAre) {
  EXPECT_TRUE(passes(
      theorem("lazy-subsets", "is_within is ⊆").for_all("N", nfas()).conclude([](const Nfa& n) {
        const Budget budget;
        LazyDfa lazy(n, budget);
        const Dfa all = lazy.finish();
        for (const State large : all.states())
          for (const State small : all.states())
            if (lazy.is_within(small, large) !=
                std::ranges::includes(lazy.members(large), lazy.members(small)))
              return false;
        return true;
      }),
      random_only));
}

TEST(FastPaths, HopcroftFinishesWhatTheHashedRoundsLeave) {
  EXPECT_TRUE(passes(theorem("long-cycles", "minimize = minimize_by_moore")
                         .over(bits())
                         .for_all("M", dfas(4), "n", numbers(40))
                         .conclude([](const Dfa& m, std::size_t n) {
                           const Dfa slow =
                               product(m, with_count({Symbol{0}}, {.modulo = 30 + n}, bits()),
                                       BooleanOp::symmetric_difference);
                           return minimize(slow) == minimize_by_moore(slow);
                         }),
                     random_only));
  const Dfa cycle = with_count({Symbol{0}}, {.modulo = 100'000}, bits());
  EXPECT_FALSE(partition_by_hashing(cycle, {}).is_stable);
  // Rounds alone would take 10¹⁰ steps.
  EXPECT_EQ(minimize(cycle, Budget::of_steps(30'000'000)).size(), 100'000);
  const Dfa twice_round =
      product(cycle, with_count({Symbol{0}}, {.modulo = 200'000}, bits()), BooleanOp::union_of);
  EXPECT_EQ(rare_verdict(twice_round), true);
  EXPECT_EQ(rare_verdict(complement(twice_round)), false);
  EXPECT_EQ(rare_verdict(with_count({Symbol{0}}, {.at_least = 5000, .at_most = 9999}, bits())),
            std::nullopt);
  EXPECT_TRUE(minimize(twice_round) == canonical(cycle));
}

/// How far each state is from one with this verdict; for a state that has no way there, the size.
std::vector<std::size_t> distances_in(const Dfa& dfa, bool accepts) {
  std::vector<std::size_t> distances;
  for (const State q : dfa.states()) {
    const auto first = (accepts ? first_accepted : first_rejected)(started_at(dfa, q), 1, {});
    distances.push_back(first.empty() ? dfa.size() : first[0].size());
  }
  return distances;
}

TEST(FastPaths, DistancesMakeBlocksWithoutGapsThatHopcroftCanFinish) {
  const auto is_by_distance = [](const Dfa& m, std::size_t verdict) {
    const Dfa dfa = canonical(m);
    const Predecessors predecessors(dfa, {});
    const Partition blocks = partition_by_distance(dfa, predecessors, verdict == 1, {});
    const std::vector<std::size_t> distances = distances_in(dfa, verdict == 1);
    const std::set<std::size_t> all(distances.begin(), distances.end());
    for (const State q : dfa.states())
      if (blocks[q] != std::distance(all.begin(), all.find(distances[q]))) return false;
    return std::ranges::max(refine_by_hopcroft(dfa, predecessors, blocks, {})) + 1 ==
           minimize_by_moore(dfa).size();
  };
  for (const auto& domain : {properties::sparse_dfas(30), dfas(40)})
    EXPECT_TRUE(passes(theorem("distances", "a block is the states at one distance")
                           .for_all("M", domain, "verdict", numbers(1))
                           .conclude(is_by_distance),
                       random_only));
}

/// The same machine with unreachable states after its own.
Dfa padded(const Dfa& dfa, std::size_t size) {
  std::vector<State> table = complete(dfa).table();
  std::vector<bool> accepting = complete(dfa).accepting();
  table.resize(size * dfa.alphabet().size(), State{0});
  accepting.resize(size);
  return {dfa.alphabet(), table, dfa.start(), accepting};
}

TEST(FastPaths, AProductIsTheSameInAGridAndInAHashTable) {
  EXPECT_TRUE(passes(theorem("product-tables", "padding changes no product")
                         .for_all("M1", dfas(30), "M2", dfas(30))
                         .conclude([](const Dfa& m1, const Dfa& m2) {
                           return product(complete(m1), complete(m2), BooleanOp::difference) ==
                                  product(padded(m1, 2000), padded(m2, 2000),
                                          BooleanOp::difference);
                         }),
                     random_only));
}

TEST(FastPaths, TheSmallProductAndTheLazySearchFindTheSameWords) {
  EXPECT_TRUE(passes(theorem("two-searches", "padding changes no counterexample")
                         .for_all("M1", dfas(), "M2", dfas())
                         .conclude([](const Dfa& m1, const Dfa& m2) {
                           const Comparison small = compare(m1, m2, 3);
                           const Comparison large = compare(padded(m1, 200), padded(m2, 200), 3);
                           return small.wrongly_accepted == large.wrongly_accepted &&
                                  small.wrongly_rejected == large.wrongly_rejected;
                         }),
                     {.exhaustive_limit = 0}));
}

TEST(FastPaths, AntichainsFindTheWordsThatTheWholeProductDoes) {
  EXPECT_TRUE(passes(
      theorem("antichains", "pruning loses no first word")
          .for_all("N1", nfas(9), "N2", nfas(9))
          .conclude([](const Nfa& n1, const Nfa& n2) {
            const Dfa m1 = subset_construction(n1).dfa;
            const Dfa m2 = subset_construction(n2).dfa;
            const Comparison lazy = compare(n1, widened_to(n2, 70), 4);
            const Dfa with_epsilon =
                product(m2, minimal_dfa(from_words({{}}, n2.alphabet())), BooleanOp::union_of);
            return lazy.wrongly_accepted ==
                       first_accepted(product(m1, with_epsilon, BooleanOp::difference), 4) &&
                   lazy.wrongly_rejected ==
                       first_accepted(product(with_epsilon, m1, BooleanOp::difference), 4);
          }),
      {.exhaustive_limit = 0}));
}

/// Run to its end, it lists the first words outside, or has a proof on the machines that it reads.
template <typename Search>
bool settles_inclusion(const Nfa& left, const Nfa& right, std::size_t count, bool is_reversed) {
  const Budget budget;
  Search search(left, right, count, budget);
  while (!search.is_done())
    search.advance();
  const Dfa outside =
      product(subset_construction(left).dfa, subset_construction(right).dfa, BooleanOp::difference);
  const auto as_read = [&](const Nfa& nfa) { return is_reversed ? reverse(nfa) : nfa; };
  return search.words() == first_accepted(outside, count) &&
         (!search.words().empty() ||
          certifies(search.decision().search().proof(), as_read(left), as_read(right)));
}

TEST(FastPaths, TheSearchesFromBothEndsFindTheWordsThatTheWholeProductDoes) {
  const auto both_settle = [](const Nfa& left, const Nfa& right, std::size_t count) {
    return settles_inclusion<FromTheStart>(left, right, count, false) &&
           settles_inclusion<FromTheEnd>(left, right, count, true);
  };
  EXPECT_TRUE(passes(theorem("two-ends", "either end gives the first words")
                         .for_all("N1", nfas(9), "N2", nfas(9), "k", numbers(8))
                         .conclude([&](const Nfa& n1, const Nfa& n2, std::size_t k) {
                           const Nfa few =
                               from_words(first_accepted(minimal_dfa(n1), 5), n1.alphabet());
                           return both_settle(n1, n2, k + 1) && both_settle(n1, unite(n2, n1), 1) &&
                                  both_settle(unite(few, n2), n2, k + 1);
                         }),
                     {.exhaustive_limit = 0}));
}

TEST(FastPaths, TheSearchFromTheEndDecidesWhatTheOtherCannot) {
  // From the start there are 2³⁰ subsets that cannot be compared, and no simulation.
  const Nfa late = nfa_of("Σ*(1Σ^{30} + 0Σ^{30})");
  const Nfa long_enough = nfa_of("Σ^{31}Σ*");
  const auto budget = [] { return Budget::of_steps(20'000'000); };
  EXPECT_THROW(search(long_enough, late, 1, budget()), BudgetExceeded);
  EXPECT_TRUE(compare(long_enough, late, 1, budget()).equal());
  EXPECT_TRUE(compare(late, long_enough, 1, budget()).equal());
  const NfaFinding one_way = search(long_enough, late, 1, Question::subset, Ends::both, budget());
  EXPECT_TRUE(one_way.is_first_reversed && !one_way.is_second_reversed);
  const Comparison comparison =
      compare_subset(long_enough, nfa_of("Σ*(1Σ^{30} + 0Σ^{29}0)"), 2, budget());
  EXPECT_FALSE(comparison.cut_short);
  EXPECT_THAT(spelt(comparison.wrongly_accepted),
              ElementsAre(repeated("0", 30) + "1", repeated("0", 29) + "11"));
}

TEST(FastPaths, SimulationCertifiesOnlyWhatTheSubsetsShowEqual) {
  EXPECT_TRUE(passes(theorem("simulation", "mutual simulation implies equality")
                         .for_all("N1", nfas(), "N2", nfas())
                         .step("two copies of an NFA and three simulate one another",
                               [](const Nfa& n1, const Nfa&) {
                                 const Nfa two = unite(n1, n1);
                                 const Nfa three = unite(n1, two);
                                 return certifies(certificate_by_simulation(two, three, {}).value(),
                                                  two, three);
                               })
                         .conclude([](const Nfa& n1, const Nfa& n2) {
                           const Nfa first = unite(n1, n1);
                           const Nfa both = unite(n1, n2);
                           const auto certificate = certificate_by_simulation(first, both, {});
                           return !certificate || (certifies(*certificate, first, both) &&
                                                   minimize(subset_construction(n1).dfa) ==
                                                       minimize(subset_construction(both).dfa));
                         })));
}

TEST(FastPaths, SimulationDecidesWhatAntichainsCannot) {
  // From either end, no two of the 2³¹ subsets are comparable.
  const std::string middle = "(0Σ^{30} + 1Σ^{30})00(Σ^{30}0 + Σ^{30}1)";
  EXPECT_TRUE(compare(nfa_of("Σ*" + middle + "Σ*"), nfa_of("(1*0*)*" + middle + "(0*1*)*"), 1,
                      Budget::of_steps(50'000'000))
                  .equal());
}

TEST(FastPaths, AntichainsDecideAndListWhatSubsetsCannot) {
  // Of the 2³¹ subsets, only those with one run under way are kept.
  const Nfa late = nfa_of("Σ*1Σ^{30}");
  const auto words_outside = [&](Text regex) {
    const Budget budget = Budget::of_steps(5'000'000);
    FromTheStart search(nfa_of(regex), late, 2, budget);
    while (!search.is_done())
      search.advance();
    return spelt(search.words());
  };
  EXPECT_THAT(words_outside("Σ*1Σ^{30}"), testing::IsEmpty());
  EXPECT_THAT(words_outside("Σ*1Σ^{31}"),
              ElementsAre("1" + repeated("0", 31), "1" + repeated("0", 30) + "1"));
}

TEST(FastPaths, ASideThatCannotBeDecidedDoesNotHideTheOthersWord) {
  const std::string middle = "(0Σ^{30} + 1Σ^{30})0(Σ^{30}0 + Σ^{30}1)";
  const Nfa hard = nfa_of("Σ*" + middle + "Σ* + 1^{20}");
  const Nfa plain = nfa_of("Σ^{31}Σ*0Σ*Σ^{31}");
  const auto budget = [] { return Budget::of_steps(5'000'000); };
  EXPECT_THAT(spelt(compare(hard, plain, 1, budget()).wrongly_accepted),
              ElementsAre(repeated("1", 20)));
  EXPECT_THAT(spelt(compare(plain, hard, 1, budget()).wrongly_rejected),
              ElementsAre(repeated("1", 20)));
}

/// The same complete machine, with its states numbered from the last. Classes then keep gaining
/// earlier members, so their trees grow deep.
Dfa reversed_states(const Dfa& dfa) {
  const auto other = [&](State q) { return to_state(dfa.size() - 1 - q); };
  std::vector<State> table;
  std::vector<bool> accepting;
  for (const State q : dfa.states()) {
    accepting.push_back(dfa.is_accepting(other(q)));
    for (const Symbol a : dfa.alphabet().symbols())
      table.push_back(other(dfa.next(other(q), a)));
  }
  return {dfa.alphabet(), table, other(dfa.start()), accepting};
}

TEST(FastPaths, UnionFindMergesLargeDfasInBatches) {
  EXPECT_TRUE(passes(theorem("large-equal", "L(M) = L(minimize(M))")
                         .for_all("M", dfas(2000))
                         .conclude([](const Dfa& m) {
                           const Dfa full = product(m, complement(m), BooleanOp::union_of);
                           const Dfa ring = with_count({Symbol{0}}, {.modulo = 97}, m.alphabet());
                           return compare(m, minimize_by_hopcroft(m)).equal() &&
                                  compare(reversed_states(full),
                                          product(ring, complement(ring), BooleanOp::union_of))
                                      .equal() &&
                                  !compare(m, complement(m)).equal();
                         }),
                     {.random_cases = 10, .exhaustive_limit = 0}));
}

}  // namespace
}  // namespace nerode::tests
