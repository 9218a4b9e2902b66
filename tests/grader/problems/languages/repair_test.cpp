#include <nerode/engine/minimize.hpp>
#include <nerode/engine/regex_syntax.hpp>
#include <nerode/engine/thompson.hpp>
#include <nerode/properties/domains.hpp>
#include <nerode/properties/gtest.hpp>

#include "grader/sandbox.hpp"
#include "problems/languages/repair/dfa_repair.hpp"

namespace nerode::grader {
namespace {

using properties::dfas;
using properties::numbers;
using properties::theorem;

Repair repair_of(const Dfa& answer, const Dfa& reference) {
  return smallest_repair(answer, minimize(reference),
                         Budget::of_steps(limits::steps_per_answer / 4));
}

/// Every DFA that is one edit away, straight from the definition of an edit.
std::vector<Dfa> one_edit_from(const Dfa& m) {
  std::vector<Dfa> edited;
  for (std::size_t cell = 0; cell < m.table().size(); ++cell) {
    for (std::size_t to = 0; to <= m.size(); ++to) {
      std::vector<State> table = m.table();
      table[cell] = to == m.size() ? no_state : to_state(to);
      if (table != m.table()) edited.emplace_back(m.alphabet(), table, m.start(), m.accepting());
    }
  }
  for (const State q : m.states()) {
    std::vector<bool> accepting = m.accepting();
    accepting[q].flip();
    edited.emplace_back(m.alphabet(), m.table(), m.start(), accepting);
    if (q != m.start()) edited.emplace_back(m.alphabet(), m.table(), q, m.accepting());
  }
  for (const bool accepts : {false, true}) {
    std::vector<State> table = m.table();
    table.resize(table.size() + m.alphabet().size(), no_state);
    std::vector<bool> accepting = m.accepting();
    accepting.push_back(accepts);
    edited.emplace_back(m.alphabet(), table, m.start(), accepting);
  }
  return edited;
}

bool is_within(std::size_t edits, const Dfa& m, const Dfa& minimal) {
  return minimize_by_hopcroft(m) == minimal ||
         (edits > 0 && std::ranges::any_of(one_edit_from(m), [&](const Dfa& next) {
            return is_within(edits - 1, next, minimal);
          }));
}

void expect_agreement_with_brute_force(const char* alphabet, std::size_t states, std::size_t depth,
                                       std::size_t cases) {
  EXPECT_TRUE(
      passes(theorem("repair-is-smallest", "no fewer edits would do")
                 .over(Alphabet::of(alphabet))
                 .for_all("answer", dfas(states), "reference", dfas(states))
                 .conclude([=](const Dfa& answer, const Dfa& reference) {
                   const Repair repair = repair_of(answer, reference);
                   const std::size_t edits = repair.edits.size();
                   const Dfa minimal = minimize(reference);
                   return repair.smallest && (edits > depth || is_within(edits, answer, minimal)) &&
                          (edits == 0 || !is_within(std::min(edits - 1, depth), answer, minimal));
                 }),
             {.random_cases = cases, .exhaustive_limit = 100}));
}

TEST(Repair, IsAsSmallAsBruteForceFindsOverTwoSymbols) {
  expect_agreement_with_brute_force("01", 3, 3, 120);
}

TEST(Repair, IsAsSmallAsBruteForceFindsOverOneSymbol) {
  expect_agreement_with_brute_force("0", 4, 3, 200);
}

TEST(Repair, NeverNeedsMoreEditsThanWerePlanted) {
  EXPECT_TRUE(passes(theorem("planted-slips", "k slips need at most k edits")
                         .for_all("M", dfas(10), "k", numbers(5), "choice", numbers(1'000'000'000))
                         .conclude([](const Dfa& m, std::size_t k, std::size_t choice) {
                           Dfa slipped = m;
                           for (std::size_t slip = 1; slip <= k; ++slip) {
                             const std::vector<Dfa> edited = one_edit_from(slipped);
                             slipped = edited[(choice / slip / 7) % edited.size()];
                           }
                           const Repair repair = repair_of(slipped, m);
                           return properties::at_most(repair.edits.size(), k) &&
                                  properties::same_language(repair.repaired, m);
                         }),
                     {.exhaustive_limit = 0}));
}

TEST(Repair, UsesAStateThatTheSlipMadeUnreachable) {
  const Json repair = judged(even_zeros, replaced(right_dfa, "{0: o", "{0: e"))["repair"];
  EXPECT_THAT(repair["edits"], ElementsAre("Redirect the transition from `e` on `0` to `o`."));
  EXPECT_EQ(repair["smallest"], true);
  EXPECT_TRUE(is("correct", judged(even_zeros, repair["automaton"].dump())));
}

TEST(Repair, IsStillRightWhenTheBudgetRunsOut) {
  const auto dfa = [](const char* regex) {
    return minimal_dfa(to_nfa(parse_regex(regex, Alphabet::of("01")), Alphabet::of("01")));
  };
  const Repair repair =
      smallest_repair(dfa("(0+1(01*0)*1)*1101"), dfa("Σ*1ΣΣΣ"), Budget::of_steps(2000));
  EXPECT_FALSE(repair.smallest);
  EXPECT_EQ(minimize(repair.repaired), dfa("Σ*1ΣΣΣ"));
}

}  // namespace
}  // namespace nerode::grader
