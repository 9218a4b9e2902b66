#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/equivalence.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/subsets.hpp>
#include <numeric>
#include <random>

#include "bench.hpp"

namespace nerode::bench {
namespace {

using Inputs = std::vector<Nfa>;

constexpr std::size_t million = 1'000'000;

Alphabet letters(std::size_t count) {
  return Alphabet::of(std::string("abcdefghijklmnopqrstuvwxyz").substr(0, count));
}

Dfa random_dfa(std::size_t states, std::size_t symbols, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  std::vector<State> table(states * symbols);
  std::ranges::generate(table, [&] { return to_state(random() % states); });
  std::vector<bool> accepting(states);
  for (std::size_t q = 0; q < states; ++q)
    accepting[q] = random() % 2 == 0;
  return {letters(symbols), table, State{0}, accepting};
}

/// The same machine with its states shuffled. The start stays first, as foma wants it.
Nfa renamed(const Nfa& nfa, std::uint64_t seed) {
  std::vector<std::uint32_t> name(nfa.size());
  std::iota(name.begin(), name.end(), 0);
  std::shuffle(name.begin() + 1, name.end(), std::mt19937_64(seed));
  NfaBuilder copy{{}, nfa.starts(), std::vector<bool>(nfa.size())};
  for (const auto& [from, a, to] : nfa.transitions())
    copy.add(State{name[from]}, a, State{name[to]});
  for (const State q : nfa.states())
    copy.accepting[name[q]] = nfa.is_accepting(q);
  return copy.build(nfa.alphabet());
}

/// About that many states, all reachable and in no order. foma keeps unreachable states when it
/// minimises, so with them the libraries would not be doing the same work.
Nfa connected_dfa(std::size_t states, std::size_t symbols) {
  // A random binary DFA reaches 79.7% of its states.
  const std::size_t drawn = symbols == 2 ? states * 1255 / 1000 : states;
  return renamed(to_nfa(canonical(random_dfa(drawn, symbols, 1))), 1);
}

/// "The k-th last symbol is b". Each state after the first is there `copies` times.
Nfa kth_last(std::size_t k, std::size_t copies) {
  NfaBuilder nfa;
  nfa.starts = {nfa.add_state()};
  for (const Symbol a : letters(2).symbols())
    nfa.add(State{0}, a, State{0});
  for (std::size_t copy = 0; copy < copies; ++copy) {
    State last = nfa.add_state(k == 1);
    nfa.add(State{0}, Symbol{1}, last);
    for (std::size_t i = 2; i <= k; ++i) {
      const State next = nfa.add_state(i == k);
      for (const Symbol a : letters(2).symbols())
        nfa.add(last, a, next);
      last = next;
    }
  }
  return nfa.build(letters(2));
}

/// Tabakov and Vardi's model, at the density of 1.25 where the subsets are most.
Nfa random_nfa(std::size_t states, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  NfaBuilder nfa{{}, {State{0}}, {}};
  for (std::size_t q = 0; q < states; ++q)
    nfa.add_state(random() % 2 == 0);
  for (const Symbol a : letters(2).symbols()) {
    nfa.add(State{0}, a, to_state(random() % states));
    for (std::size_t i = 0; i < states * 5 / 4; ++i)
      nfa.transitions.push_back({to_state(random() % states), a, to_state(random() % states)});
  }
  return nfa.build(letters(2));
}

/// Moore's rounds need one round a state here.
Nfa long_cycle(std::size_t states) {
  std::vector<State> table;
  for (std::size_t q = 0; q < states; ++q)
    table.insert(table.end(), {to_state((q + 1) % states), to_state(q)});
  std::vector<bool> accepting(states);
  accepting[0] = true;
  return to_nfa(Dfa(letters(2), table, State{0}, accepting));
}

Inputs two_equal_dfas() {
  const Nfa first = connected_dfa(million, 2);
  return {first, renamed(first, 2)};
}

Measurement run_nerode(Task task, Inputs inputs) {
  const auto first = task == Task::determinize ? std::nullopt : as_dfa(inputs.front());
  const auto second = inputs.size() > 1 ? as_dfa(inputs.back()) : std::nullopt;
  if (first) inputs.clear();
  std::optional<Dfa> result;
  bool equal = false;
  Measurement measurement = measure([&] {
    if (task == Task::determinize) result = determinize(inputs.front());
    if (task == Task::minimize) result = minimize(first.value());
    if (task == Task::product)
      result = product(first.value(), second.value(), BooleanOp::intersection);
    if (task == Task::equivalence)
      equal = search(first.value(), second.value(), 1).comparison.equal();
  });
  measurement.answer =
      result ? static_cast<std::size_t>(std::ranges::count(live_states(minimize(*result)), true))
             : std::size_t{equal};
  return measurement;
}

PlainInputs as_plain(const Inputs& inputs) {
  PlainInputs plain;
  for (const Nfa& nfa : inputs) {
    plain.push_back({static_cast<int>(nfa.alphabet().size()), {}, nfa.accepting()});
    for (const auto& [from, a, to] : nfa.transitions())
      plain.back().arcs.push_back(
          {static_cast<int>(from), static_cast<int>(a), static_cast<int>(to)});
  }
  return plain;
}

Row against_peers(std::string name, Task task, const std::function<Inputs()>& inputs) {
  const auto peer = [&](std::string library, Measurement (*run)(Task, PlainInputs)) {
    return Contender{std::move(library), [=] {
                       return in_own_process([&] {
                         PlainInputs plain = as_plain(inputs());
                         return run(task, std::move(plain));
                       });
                     }};
  };
  const auto ours = [=] { return in_own_process([&] { return run_nerode(task, inputs()); }); };
  return {std::move(name),
          {{"nerode", ours}, peer("foma", run_foma), peer("OpenFst", run_openfst)}};
}

Row from_regex(std::size_t power) {
  const std::string n = std::to_string(power);
  const auto ours = [=] {
    const std::string output =
        std::filesystem::temp_directory_path() / ("nerode-info-" + std::to_string(getpid()));
    Measurement measurement = measure_program(
        {NERODE_PROGRAM, "info", "regex:(0+1)*1(0+1)^{" + n + "}", "--format", "json"}, output);
    std::ifstream json(output);
    for (std::string word; json >> word && word != "\"minimal_states\":";) {
    }
    json >> measurement.answer;
    std::filesystem::remove(output);
    return measurement;
  };
  return {"info/regex, power " + n,
          {{"nerode", ours}, {"foma", [=] {
                                return in_own_process(
                                    [&] { return run_foma_regex("[a|b]* b [a|b]^" + n); });
                              }}}};
}

Measurement check_certificate() {
  Inputs inputs = two_equal_dfas();
  const Dfa first = as_dfa(inputs[0]).value();
  const Dfa second = as_dfa(inputs[1]).value();
  inputs.clear();
  const auto finding = search(first, second, 1);
  return measure([&] { verify(finding, first, second); });
}

Measurement compare_nfas() {
  const Nfa nfa = kth_last(40, 1);
  const Nfa copy = renamed(nfa, 3);
  return measure([&] {
    if (!compare(nfa, copy).equal()) throw std::logic_error("they are equal");
  });
}

}  // namespace

std::vector<Row> engine_rows() {
  return {
      against_peers("determinise/20th last", Task::determinize,
                    [] { return Inputs{kth_last(20, 1)}; }),
      against_peers("determinise/18th last, 73 states", Task::determinize,
                    [] { return Inputs{kth_last(18, 4)}; }),
      against_peers("determinise/17th last, 341 states", Task::determinize,
                    [] { return Inputs{kth_last(17, 20)}; }),
      against_peers("determinise/random NFA, 130 states", Task::determinize,
                    [] { return Inputs{random_nfa(130, 1)}; }),
      against_peers("minimise/random, 10^6 states", Task::minimize,
                    [] { return Inputs{connected_dfa(million, 2)}; }),
      against_peers("minimise/26 symbols, 10^5 states", Task::minimize,
                    [] { return Inputs{connected_dfa(million / 10, 26)}; }),
      against_peers("minimise/cycle, 10^6 states", Task::minimize,
                    [] { return Inputs{long_cycle(million)}; }),
      against_peers("equivalence/10^6 states", Task::equivalence, two_equal_dfas),
      {"equivalence/its certificate",
       {{"nerode", [] { return in_own_process(check_certificate); }}}},
      {"equivalence/40th-last NFAs, certified",
       {{"nerode", [] { return in_own_process(compare_nfas); }}}},
      against_peers(
          "product/1,000 x 1,000 states", Task::product,
          [] { return Inputs{to_nfa(random_dfa(1000, 2, 1)), to_nfa(random_dfa(1000, 2, 2))}; }),
      from_regex(17),
      from_regex(19),
  };
}

}  // namespace nerode::bench
