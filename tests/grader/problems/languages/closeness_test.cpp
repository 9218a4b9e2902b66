// The laws of `closeness`, on generated references and answers. docs/marks.md states them.
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/gnfa.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/patterns.hpp>
#include <nerode/engine/simulate.hpp>
#include <nerode/engine/thompson.hpp>
#include <nerode/properties/gtest.hpp>
#include <regex>

#include "grader/sandbox.hpp"
#include "problems/languages/wrong_answer.hpp"

namespace nerode::grader {
namespace {

using properties::Check;
using properties::complete_dfas;
using properties::nfas;
using properties::regexes;

const properties::Settings many_cases{.random_cases = 400, .exhaustive_limit = 0};
const Alphabet bits = Alphabet::of("01");

properties::Domain<std::size_t> choices() { return properties::numbers(1'000'000'000); }

Nfa as_nfa(const Dfa& m, const Alphabet& /*alphabet*/) { return to_nfa(m); }
Nfa as_nfa(const Nfa& n, const Alphabet& /*alphabet*/) { return n; }
Nfa as_nfa(const Regex& r, const Alphabet& alphabet) { return to_nfa(r, alphabet); }

/// The answer is marked as the kind of thing that it is. A right one earns 1.
template <typename Answer>
Judgement mark_of(const Answer& answer, const Nfa& language,
                  std::uint64_t steps = limits::steps_per_answer) {
  const Reference reference(language);
  const NamedNfa machine = numbered(as_nfa(answer, language.alphabet()));
  std::optional<Dfa> dfa;
  std::optional<TypedRegex> regex;
  if constexpr (std::is_same_v<Answer, Dfa>) dfa = answer;
  if constexpr (std::is_same_v<Answer, Regex>)
    regex = {{{"", to_string(answer, language.alphabet())}}, Notation::textbook};
  const Comparison comparison = reference.judge(machine.nfa, 1, {});
  Judgement judgement{Verdict::correct, {.credit = 1}};
  if (comparison.equal()) return judgement;
  judgement.verdict = Verdict::wrong;
  assess(judgement, {machine, dfa, regex, comparison}, reference, CreditRule::closeness, steps);
  return judgement;
}

Check earns_between(double least, double most, const Judgement& judgement) {
  return {least <= judgement.mark.credit && judgement.mark.credit <= most,
          judgement.mark.explanation};
}

/// Whether law 3 speaks, and so overrules the first two.
bool is_not_trying(const Nfa& answer, const Nfa& language) {
  const Dfa a = minimal_dfa(answer);
  const Dfa l = minimal_dfa(language);
  return a.size() == 1 || (is_finite(a) && !is_finite(l)) ||
         (is_finite(complement(a)) && !is_finite(complement(l)));
}

/// Takes one choice after another out of a number.
struct Chooser {
  std::size_t rest;
  std::size_t below(std::size_t count) { return std::exchange(rest, rest / count) % count; }
};

Dfa with_a_slip(const Dfa& m, Chooser choose) {
  std::vector<State> table = m.table();
  std::vector<bool> accepting = m.accepting();
  State start = m.start();
  const std::size_t kind = choose.below(8);
  const State q = to_state(choose.below(m.size()));
  State& cell = table[choose.below(table.size())];
  if (kind == 0) start = q;
  if (kind == 1 || kind == 2) accepting[q].flip();
  if (kind > 2) cell = kind < 5 ? no_state : q;
  return {m.alphabet(), table, start, accepting};
}

Nfa with_a_slip(const Nfa& n, Chooser choose) {
  NfaBuilder parts = NfaBuilder::from(n);
  const std::size_t kind = choose.below(5);
  const State q = to_state(choose.below(n.size()));
  const Symbol a = choose.below(4) == 0 ? epsilon : to_symbol(choose.below(n.alphabet().size()));
  Transition& edge = parts.transitions[choose.below(parts.transitions.size())];
  if (kind == 0) parts.accepting[q].flip();
  if (kind == 1) edge.to = q;
  if (kind == 2) edge.symbol = a;
  if (kind == 3) std::erase(parts.transitions, Transition(edge));
  if (kind == 4) parts.add(to_state(choose.below(n.size())), a, q);
  return parts.build(n.alphabet());
}

/// One node is changed: another symbol, a symbol more or less, or a star more or less.
Regex with_a_slip(const Regex& regex, Chooser choose) {
  std::size_t before = choose.below(regex.size());
  const std::size_t kind = choose.below(4);
  const Regex symbol = Regex::of(to_symbol(choose.below(2)));
  return fold<Regex>(regex, [&](const Regex& node, std::span<Regex> parts) {
    Regex same = parts.empty() ? node : Regex::make(node.kind(), parts);
    if (before-- != 0) return same;
    if (node.kind() == Regex::Kind::star) return parts[0];
    if (node.kind() != Regex::Kind::symbol || kind == 0) return star(same);
    if (kind == 1) return Regex::of(Symbol{1 - node.symbol()});
    return kind == 2 ? concatenate(node, symbol) : Regex::empty_word();
  });
}

/// What a student would draw: no state can be left out.
bool is_lean(const Nfa& n) {
  for (const State q : n.states()) {
    std::vector<bool> keep(n.size(), true);
    keep[q] = false;
    if (compare(restrict_to(n, keep), n).equal()) return false;
  }
  return n.transition_count() > 0;
}

Dfa drawn(const Dfa& m, bool with_trap) {
  const Dfa minimal = minimize(m);
  return with_trap || is_empty(m) ? minimal : as_dfa(trim(to_nfa(minimal))).value();
}

TEST(Law1, OneSlipInADfaKeepsTwoThirds) {
  EXPECT_TRUE(passes(properties::theorem("law-1-dfa", "one slip keeps two thirds")
                         .for_all("M", complete_dfas(10), "choice", choices())
                         .conclude([](const Dfa& m, std::size_t choice) -> Check {
                           const Dfa answer = with_a_slip(drawn(m, choice % 2 == 0), {choice / 2});
                           return is_not_trying(to_nfa(answer), to_nfa(m))
                                      ? Check()
                                      : earns_between(0.66, 1, mark_of(answer, to_nfa(m)));
                         }),
                     many_cases));
}

TEST(Law1, OneSlipInAnNfaKeepsTwoThirds) {
  EXPECT_TRUE(passes(properties::theorem("law-1-nfa", "one slip keeps two thirds")
                         .for_all("N", nfas(), "choice", choices())
                         .assume("N is lean", [](const Nfa& n, std::size_t) { return is_lean(n); })
                         .conclude([](const Nfa& n, std::size_t choice) -> Check {
                           const Nfa answer = with_a_slip(n, {choice});
                           return is_not_trying(answer, n)
                                      ? Check()
                                      : earns_between(0.66, 1, mark_of(answer, n));
                         }),
                     many_cases));
}

TEST(Law1, NineteenOfTwentySlipsInARegexKeepHalf) {
  std::size_t kept = 0;
  std::string lost;
  const auto applies = [](const Regex& r, std::size_t choice) {
    const Nfa answer = to_nfa(with_a_slip(r, {choice}), bits);
    return r.size() >= 7 && !compare(answer, to_nfa(r, bits)).equal() &&
           !is_not_trying(answer, to_nfa(r, bits));
  };
  EXPECT_TRUE(passes(properties::theorem("law-1-regex", "a census")
                         .over(bits)
                         .for_all("R", regexes(24), "choice", choices())
                         .assume("the slip changes the language", applies)
                         .conclude([&](const Regex& r, std::size_t choice) {
                           const Regex answer = with_a_slip(r, {choice});
                           if (mark_of(answer, to_nfa(r, bits)).mark.credit >= 0.5)
                             return ++kept > 0;
                           lost += to_string(answer, bits) + " for " + to_string(r, bits) + "\n";
                           return true;
                         }),
                     many_cases));
  EXPECT_GE(100 * kept, 95 * many_cases.random_cases) << lost;
}

TEST(Law2, OneWrongWordKeepsThreeQuartersInEveryForm) {
  EXPECT_TRUE(passes(
      properties::theorem("law-2", "one wrong word keeps 75%")
          .for_all("M", complete_dfas(4), "w", properties::words(4))
          .conclude([](const Dfa& m, const Word& w, const Alphabet& alphabet) -> Check {
            const Dfa answer = minimize(product(m, minimal_dfa(from_words({w}, alphabet)),
                                                BooleanOp::symmetric_difference));
            if (answer.size() == 1 && !w.empty()) return {};
            const Regex regex =
                accepts(m, w) ? to_regex(to_nfa(answer))
                              : unite(to_regex(to_nfa(m)), to_regex(from_words({w}, alphabet)));
            return earns_between(0.75, 1, mark_of(answer, to_nfa(m))) &&
                   earns_between(0.75, 1, mark_of(to_nfa(answer), to_nfa(m))) &&
                   earns_between(0.75, 1, mark_of(regex, to_nfa(m)));
          }),
      {.random_cases = 60, .exhaustive_limit = 0}));
}

TEST(Law3, AListOfWordsOrItsComplementEarnsAtMostAQuarter) {
  EXPECT_TRUE(
      passes(properties::theorem("law-3-lists", "a list earns at most 25%")
                 .for_all("M", complete_dfas(), "k", properties::numbers(30))
                 .assume("L is infinite", [](const Dfa& m, std::size_t) { return !is_finite(m); })
                 .conclude([](const Dfa& m, std::size_t k, const Alphabet& alphabet) {
                   const Nfa list = from_words(first_accepted(m, k), alphabet);
                   const Dfa others = complement(minimal_dfa(list));
                   return earns_between(0, 0.25, mark_of(minimal_dfa(list), to_nfa(m))) &&
                          earns_between(0, 0.25, mark_of(list, to_nfa(m))) &&
                          earns_between(0, 0.25, mark_of(to_regex(list), to_nfa(m))) &&
                          earns_between(0, 0.25, mark_of(others, to_nfa(complement(m))));
                 }),
             {.random_cases = 60, .exhaustive_limit = 0}));
}

TEST(Law3, AnUnrelatedAnswerEarnsAtMostAQuarter) {
  // Two small machines that are drawn apart can be one edit apart by chance. The answer is then the
  // very text that a student with one slip hands in, so it is not unrelated.
  const auto earns_little = [](const Judgement& judgement) {
    const std::string& why = judgement.mark.explanation;
    const bool is_one_slip = contains(why, " 1 edit") || contains(why, "one word only");
    return judgement.verdict == Verdict::correct || is_one_slip ? Check()
                                                                : earns_between(0, 0.25, judgement);
  };
  EXPECT_TRUE(passes(properties::theorem("law-3-unrelated", "an unrelated answer earns at most 25%")
                         .over(bits)
                         .for_all("M", complete_dfas(), "other", complete_dfas())
                         .conclude([&](const Dfa& m, const Dfa& other) {
                           const Dfa answer = minimize(other);
                           return earns_little(mark_of(answer, to_nfa(m))) &&
                                  earns_little(mark_of(to_nfa(answer), to_nfa(m))) &&
                                  earns_little(mark_of(to_regex(to_nfa(answer)), to_nfa(m)));
                         }),
                     {.random_cases = 300, .exhaustive_limit = 0}));
}

TEST(Law3, HandingAConstructionsInputBackEarnsNothing) {
  const std::string same =
      "{for: {q: Q, a: Σ}, start: [s], accept: [q if q in A], transitions: ['q -a-> δ(q, a)']}";
  for (const char* operation : {"prefix", "suffix", "cycle", "star", "reverse"}) {
    const Json result = judged(
        fmt::format("type: construction, credit: closeness, reference: {{{}: L}}", operation),
        same);
    EXPECT_EQ(result["score"], 0) << operation;
  }
  EXPECT_EQ(
      judged(
          "type: regex_construction, credit: closeness, reference: {reverse: L}",
          "{empty: ∅, epsilon: ε, symbol: a, union: R1 + R2, concat: R1 R2, star: R1*}")["score"],
      0);
}

Nfa beside(const Nfa& answer, const Nfa& padding) {
  NfaBuilder parts = NfaBuilder::from(answer);
  const auto moved = [&](State q) { return to_state(q + answer.size()); };
  for (const State q : padding.states())
    parts.add_state(padding.is_accepting(q));
  for (const auto& [from, a, to] : padding.transitions())
    parts.add(moved(from), a, moved(to));
  return parts.build(answer.alphabet());
}

Check is_not_raised(const Judgement& plain, const Judgement& padded) {
  return {padded.mark.credit <= plain.mark.credit,
          plain.mark.explanation + "\nPadded: " + padded.mark.explanation};
}

TEST(Law4, UnreachableMachinesNeverPay) {
  EXPECT_TRUE(passes(
      properties::theorem("law-4-states", "padding raises no mark")
          .for_all("M", complete_dfas(6), "answer", complete_dfas(5), "other", complete_dfas(5))
          .conclude([](const Dfa& m, const Dfa& written, const Dfa& other) {
            const Nfa answer = to_nfa(canonical(written));
            const Nfa right = to_nfa(minimize(m));
            Check check;
            for (const Nfa& padded :
                 {beside(answer, right), beside(beside(answer, to_nfa(other)), right),
                  beside(beside(answer, to_nfa(other)), to_nfa(other))}) {
              check =
                  check && is_not_raised(mark_of(answer, right), mark_of(padded, right)) &&
                  is_not_raised(mark_of(*as_dfa(answer), right), mark_of(*as_dfa(padded), right));
            }
            return check;
          }),
      {.random_cases = 60, .exhaustive_limit = 0}));
}

TEST(Law4, DeadAlternativesNeverPay) {
  EXPECT_TRUE(passes(
      properties::theorem("law-4-alternatives", "padding raises no mark")
          .over(bits)
          .for_all("R", regexes(14), "choice", choices())
          .conclude([](const Regex& r, std::size_t choice) {
            const Nfa right = to_nfa(r, bits);
            const Regex answer = with_a_slip(with_a_slip(r, {choice}), {choice / 1000});
            const Nfa accepted = to_nfa(answer, bits);
            const Nfa words =
                from_words(first_accepted(minimal_dfa(difference(accepted, right)), 1), bits);
            const Judgement plain = mark_of(answer, right);
            Check check;
            for (const Regex& padding :
                 {concatenate(Regex::empty_set(), r), answer, to_regex(words)})
              check = check && is_not_raised(plain, mark_of(unite(answer, padding), right));
            return check;
          }),
      {.random_cases = 60, .exhaustive_limit = 0}));
}

TEST(Law4, PaddingBuysNoLongerMoveOfABracket) {
  const Nfa right = to_nfa(parse_regex("0*001", bits), bits);
  EXPECT_EQ(mark_of(parse_regex("(0001)*+∅(0+0*)001", bits), right).mark.credit,
            mark_of(parse_regex("(0001)*", bits), right).mark.credit);
}

TEST(Law4, AMachineThatOneEdgeCutsInTwoHasOneSlip) {
  const auto cut = [](const Dfa& m, std::size_t choice) {
    const Dfa right = drawn(m, false);
    std::vector<State> table = right.table();
    table[choice % table.size()] = no_state;
    return Dfa(m.alphabet(), table, right.start(), right.accepting());
  };
  EXPECT_TRUE(passes(
      properties::theorem("law-4-cut", "a cut is one slip")
          .for_all("M", complete_dfas(10), "choice", choices())
          .assume("the edge cuts states off",
                  [&](const Dfa& m, std::size_t choice) {
                    const Nfa answer = to_nfa(cut(m, choice));
                    return trim(answer).size() < answer.size() && !is_not_trying(answer, to_nfa(m));
                  })
          .conclude([&](const Dfa& m, std::size_t choice) {
            return earns_between(0.66, 1, mark_of(cut(m, choice), to_nfa(m))) &&
                   earns_between(0.66, 1, mark_of(to_nfa(cut(m, choice)), to_nfa(m)));
          }),
      {.random_cases = 60, .exhaustive_limit = 0}));
}

template <typename Answer>
Check is_never_a_final_zero(const Answer& answer, const Nfa& language) {
  if (mark_of(answer, language).mark.credit == 0) return {};
  for (std::uint64_t steps = 10; steps < 10'000'000; steps *= 5) {
    const Judgement hurried = mark_of(answer, language, steps);
    if (hurried.mark.credit == 0 && hurried.mark.doubt.empty())
      return {false, fmt::format("at {} steps: {}", steps, hurried.mark.explanation)};
  }
  return {};
}

TEST(Law5, ASmallBudgetLeavesAZeroProvisional) {
  EXPECT_TRUE(passes(properties::theorem("law-5", "no final 0 comes from the budget")
                         .over(bits)
                         .for_all("R", regexes(14), "choice", choices())
                         .conclude([](const Regex& r, std::size_t choice) {
                           const Nfa right = to_nfa(r, bits);
                           const Dfa dfa = with_a_slip(minimal_dfa(right), {choice});
                           return is_never_a_final_zero(with_a_slip(r, {choice}), right) &&
                                  is_never_a_final_zero(dfa, right) &&
                                  is_never_a_final_zero(to_nfa(dfa), right);
                         }),
                     {.random_cases = 60, .exhaustive_limit = 0}));
}

std::vector<double> figures_in(const std::string& text, const char* pattern) {
  std::smatch match;
  std::vector<double> figures;
  const std::string plain = std::regex_replace(text, std::regex("(\\d),(\\d)"), "$1$2");
  for (std::size_t i = 1; std::regex_search(plain, match, std::regex(pattern)) && i < match.size();
       ++i)
    figures.push_back(std::stod(match[i]));
  return figures;
}

/// Works the mark out as a reader would: by trying every word, and by the manual's formulas.
Check follows_from_its_sentence(const Judgement& judgement, const Nfa& answer, const Nfa& right) {
  const std::string& text = judgement.mark.explanation;
  std::optional<double> share;
  if (contains(text, "about ")) return {};
  if (const auto f = figures_in(
          text, R"(are (\d+) words up to length (\d+), and it is wrong on (\d+).*on (\d+))");
      !f.empty()) {
    if (f[0] > 2000) return {};
    std::vector<double> counts{0, f[1], 0, 0};
    for (const Word& w : words_up_to(right.alphabet(), static_cast<std::size_t>(f[1]))) {
      ++counts[0];
      counts[2] += accepts(answer, w) != accepts(right, w) ? 1 : 0;
      counts[3] += accepts(right, w) ? 1 : 0;
    }
    counts[3] = std::min(counts[3], counts[0] - counts[3]);
    if (counts != f) return {false, text};
    share = f[2] < f[3] ? std::pow(1 - (f[2] / f[3]), 2) : 0;
    if (share < 0.005) share = 0;
  }
  if (const auto f = figures_in(text, R"((\d+) edit.*size is (\d+))"); !f.empty())
    share = std::max(share.value_or(0), 1 - (((4 * f[0]) - 3) / (f[1] - 1)));
  if (const auto f = figures_in(text, R"(keeps (\d+) of (\d+))"); !f.empty())
    share = std::max(share.value_or(0), f[0] / f[1]);
  if (contains(text, "two edits earn a fifth")) share = std::max(share.value_or(0), 0.2);
  if (!share) return contains(text, "one word only") || text.starts_with("It accepts");
  const double expected = contains(text, "But it ") ? 0.25 : *share;
  const std::string earns = expected == 0 ? "no credit" : percentage(std::min(expected, 0.9));
  return {std::abs(judgement.mark.credit - expected) < 1e-9 && contains(text, "earns " + earns),
          text};
}

Check has_a_right_repair(const Judgement& judgement, const Nfa& right) {
  const Feedback feedback = feedback_of(judgement);
  if (!feedback.repair) return {};
  const RepairAdvice& repair = *feedback.repair;
  return properties::same_language(
      repair.regex.empty() ? repair.automaton.nfa : to_nfa(parse_regex(repair.regex, bits), bits),
      right);
}

TEST(Law6, EveryFigureCanBeRecomputedAndEveryRepairIsRight) {
  const auto check = [](const auto& answer, const Nfa& right) {
    const Judgement judgement = mark_of(answer, right);
    return judgement.verdict == Verdict::correct
               ? Check()
               : follows_from_its_sentence(judgement, as_nfa(answer, bits), right) &&
                     has_a_right_repair(judgement, right);
  };
  EXPECT_TRUE(
      passes(properties::theorem("law-6", "the sentence is true")
                 .over(bits)
                 .for_all("R", regexes(16), "choice", choices(), "k", properties::numbers(3))
                 .conclude([&](const Regex& r, std::size_t choice, std::size_t k) {
                   const Nfa right = to_nfa(r, bits);
                   Regex regex = r;
                   Dfa dfa = minimal_dfa(right);
                   for (std::size_t slip = 0; slip <= k; ++slip, choice /= 7) {
                     regex = with_a_slip(regex, {choice});
                     dfa = with_a_slip(dfa, {choice});
                   }
                   return check(regex, right) && check(dfa, right) && check(to_nfa(dfa), right);
                 }),
             {.random_cases = 60, .exhaustive_limit = 0}));
}

}  // namespace
}  // namespace nerode::grader
