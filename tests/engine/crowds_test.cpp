// No construction or decision depends on where a symbol, a state or a move stands in its list.
#include "engine/crowds.hpp"

#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/counting.hpp>
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/kleene.hpp>
#include <nerode/engine/subsets.hpp>
#include <nerode/engine/transducer.hpp>

#include "lazy_dfa.hpp"
#include "logic/operations.hpp"

namespace nerode::tests {
namespace {

using properties::Check;
using properties::Machine;

constexpr properties::Settings few_crowds{.random_cases = 25, .exhaustive_limit = 0};

Check is_as_before(const Machine& of_crowded, const Machine& of_plain, const std::string& what) {
  const Check same =
      properties::same_language(narrowed(of_crowded.nfa, of_plain.nfa.alphabet()), of_plain);
  return {same.holds, what + ": " + same.why_not};
}

/// Each symbol becomes `copies` of itself.
Homomorphism stutter(const Alphabet& alphabet, std::size_t copies) {
  Homomorphism h{alphabet, alphabet, {}};
  for (const Symbol a : alphabet.symbols())
    h.images.emplace_back(copies, a);
  return h;
}

Nfa by_ripping_from_the_last(const Nfa& nfa) {
  Gnfa gnfa(nfa);
  for (StateSet left = gnfa.inner_states(); !left.empty(); left.pop_back())
    gnfa.rip(left.back());
  return to_nfa(gnfa.label(gnfa.start(), gnfa.end()), nfa.alphabet());
}

/// Its first symbols leave each state where it is, so only the last ones tell states apart.
Dfa with_idle_symbols(const Dfa& dfa) {
  std::vector<State> table;
  for (const State q : dfa.states()) {
    table.insert(table.end(), crowd, q);
    for (const Symbol a : dfa.alphabet().symbols())
      table.push_back(dfa.next(q, a));
  }
  return {crowded(dfa.alphabet()), table, dfa.start(), dfa.accepting()};
}

TEST(Crowds, OfIdleSymbolsChangeNoMinimalDfa) {
  const auto agree = [](const Dfa& m) {
    const Dfa wide = with_idle_symbols(complete(m));
    const Dfa least = canonical(with_idle_symbols(complete(minimize_by_moore(m))));
    return minimize(wide) == least && minimize_by_hopcroft(wide) == least &&
           minimize_by_moore(wide) == least && compare(wide, least).equal();
  };
  for (const auto& domain : {properties::dfas(200), properties::sparse_dfas(60)})
    EXPECT_TRUE(passes(properties::theorem("idle-symbols", "they split no block")
                           .for_all("M", domain)
                           .conclude(agree),
                       few_crowds));
}

TEST(Crowds, ChangeNoOperationOnLanguages) {
  const auto agree = [](const Nfa& n1, const Nfa& n2) {
    Check all;
    for (const logic::Operation& operation : logic::operations())
      if (operation.name != "flip")
        all = all && is_as_before(operation.apply({crowded(n1), crowded(n2)}, {}),
                                  operation.apply({n1, n2}, {}), std::string(operation.name));
    return all;
  };
  EXPECT_TRUE(passes(properties::theorem("crowded-operations", "crowding changes no result")
                         .for_all("N1", properties::nfas(4), "N2", properties::nfas(4))
                         .conclude(agree),
                     few_crowds));
}

TEST(Crowds, ChangeNoConversion) {
  const auto agree = [](const Nfa& n) {
    const Nfa c = crowded(n);
    const auto keeps = [&](const Machine& m, const char* what) { return is_as_before(m, n, what); };
    const Dfa dfa = subset_construction(c).dfa;
    const Budget budget;
    return keeps(dfa, "subsets") && keeps(determinize(c), "determinize") &&
           keeps(LazyDfa(c, budget).finish(), "lazy subsets") && keeps(minimize(dfa), "minimize") &&
           keeps(minimize_by_hopcroft(dfa), "Hopcroft") && keeps(minimize_by_moore(dfa), "Moore") &&
           keeps(as_dfa(to_nfa(dfa)).value(), "as_dfa") &&
           keeps(with_alphabet(c, join(Alphabet::of("#"), c.alphabet())), "with_alphabet") &&
           keeps(to_nfa(to_regex(c), c.alphabet()), "to_regex") &&
           keeps(by_ripping_from_the_last(c), "rip") &&
           keeps(to_nfa(KleeneTable(c).language(), c.alphabet()), "Kleene") &&
           Check(trim(c) == with_alphabet(trim(n), c.alphabet()), "trim") &&
           Check(minimize(dfa) == minimize(crowded(minimal_dfa(n))), "the minimal DFA");
  };
  EXPECT_TRUE(passes(properties::theorem("crowded-conversions", "crowding changes no language")
                         .for_all("N", properties::nfas(4))
                         .conclude(agree),
                     few_crowds));
}

TEST(Crowds, ChangeNoImage) {
  const auto agree = [](const Nfa& n, std::size_t copies) {
    const Nfa c = crowded(n);
    const Homomorphism wide = stutter(c.alphabet(), copies);
    const Nfa expected = homomorphism(to_nfa(minimal_dfa(n)), stutter(n.alphabet(), copies));
    const Dfa back = inverse_homomorphism(minimal_dfa(n), stutter(n.alphabet(), copies));
    return is_as_before(homomorphism(c, wide), expected, "homomorphism") &&
           is_as_before(image(to_transducer(wide), c), expected, "image") &&
           is_as_before(image(copier(c), all_words(c.alphabet())), n, "copier") &&
           is_as_before(inverse_homomorphism(minimal_dfa(c), wide), back, "inverse") &&
           is_as_before(preimage(to_transducer(wide), c), back, "preimage");
  };
  EXPECT_TRUE(passes(properties::theorem("crowded-images", "crowding changes no image")
                         .for_all("N", properties::nfas(4), "copies", properties::numbers(12))
                         .conclude(agree),
                     few_crowds));
}

TEST(Crowds, ChangeNoAnswerAboutADfa) {
  const auto agree = [](const Dfa& m1, const Dfa& m2) {
    const Dfa c = crowded(m1);
    const Dfa finite =
        product(m1, minimal_dfa(nfa_of("Σ?^7", m1.alphabet())), BooleanOp::intersection);
    return is_as_before(cycle(c), cycle(m1), "cycle") &&
           is_as_before(product(c, crowded(m2), BooleanOp::difference),
                        product(m1, m2, BooleanOp::difference), "product") &&
           Check(count_words(c, 8) == count_words(m1, 8), "count_words") &&
           Check(longest_word_length(crowded(finite)) == longest_word_length(finite), "longest") &&
           Check(compare(c, crowded(m2)).equal() == compare(m1, m2).equal(), "compare") &&
           Check(compare(c, crowded(minimize(m1))).equal(), "equal");
  };
  EXPECT_TRUE(passes(properties::theorem("crowded-dfas", "crowding changes no answer")
                         .for_all("M1", properties::dfas(6), "M2", properties::dfas(6))
                         .conclude(agree),
                     few_crowds));
}

TEST(Crowds, ChangeNoRunAndNoCounterexample) {
  const auto agree = [](const Nfa& n1, const Nfa& n2, const Word& w) {
    const Nfa c = crowded(n1);
    const Comparison plain = compare(n1, n2, 2);
    const Comparison wide = compare(c, crowded(n2), 2);
    const std::vector<StateSet> sets = trace(c, crowded(w));
    return Check(spelt(wide.wrongly_accepted, c.alphabet()) ==
                     spelt(plain.wrongly_accepted, n1.alphabet()),
                 "compare") &&
           Check(compare(c, crowded(to_nfa(minimal_dfa(n1)))).equal(), "equal") &&
           Check(accepting_path(c, crowded(w)).has_value() == accepts(n1, w), "accepting_path") &&
           Check(sets.size() == w.size() + 1 && any_accepting(c, sets.back()) == accepts(n1, w),
                 "trace");
  };
  EXPECT_TRUE(passes(
      properties::theorem("crowded-runs", "crowding changes no run")
          .for_all("N1", properties::nfas(5), "N2", properties::nfas(5), "w", properties::words(12))
          .conclude(agree),
      {.random_cases = 60, .exhaustive_limit = 0}));
}

TEST(Crowds, OfSymbolsAreCountedAndReadAsDigits) {
  const Alphabet digits = Alphabet::of("0123456789");
  const auto agree = [&](const Word& w, std::size_t least, std::size_t more) {
    const std::size_t modulo = 1 + more;
    const std::size_t value = std::stoul("0" + digits.spell(w));
    const auto count =
        static_cast<std::size_t>(std::ranges::count_if(w, [](Symbol a) { return a > 6; }));
    const Dfa counter =
        with_count({Symbol{7}, Symbol{8}, Symbol{9}}, {least, least + more}, digits);
    const Dfa reader =
        with_value({10, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}}, modulo, value % modulo, digits);
    return accepts(counter, w) == (count >= least && count <= least + more) &&
           counter.size() == least + more + 2 && accepts(reader, w) && reader.size() == modulo;
  };
  EXPECT_TRUE(passes(properties::theorem("many-digits", "the patterns take every symbol")
                         .over(digits)
                         .for_all("w", properties::words(12), "least", properties::numbers(3),
                                  "more", properties::numbers(9))
                         .conclude(agree),
                     {.exhaustive_limit = 0}));
}

}  // namespace
}  // namespace nerode::tests
