#include <cstdio>
#include <memory>

#include "peers.hpp"

extern "C" {
#define _Bool bool  // NOLINT: foma's header is C.
#include <fomalib.h>
}

namespace nerode::bench {
namespace {

fsm* to_foma(const PlainNfa& nfa) {
  std::string name = "input";
  fsm_construct_handle* handle = fsm_construct_init(name.data());
  std::vector<int> symbols;
  for (int a = 0; a < nfa.symbols; ++a) {
    std::string symbol(1, static_cast<char>('a' + a));
    symbols.push_back(fsm_construct_add_symbol(handle, symbol.data()));
  }
  for (const auto& [from, a, to] : nfa.arcs)
    fsm_construct_add_arc_nums(handle, from, to, symbols[a], symbols[a]);
  for (std::size_t q = 0; q < nfa.accepting.size(); ++q)
    if (nfa.accepting[q]) fsm_construct_set_final(handle, static_cast<int>(q));
  fsm_construct_set_initial(handle, 0);
  return fsm_construct_done(handle);
}

std::size_t live_states_when_minimal(fsm* net) {
  return static_cast<std::size_t>(fsm_minimize(net)->statecount);
}

}  // namespace

Measurement run_foma(Task task, PlainInputs inputs) {
  fsm* first = to_foma(inputs.front());
  fsm* second = inputs.size() > 1 ? to_foma(inputs.back()) : nullptr;
  inputs.clear();
  fsm* result = nullptr;
  int equal = 0;
  Measurement measurement = measure([&] {
    if (task == Task::determinize) result = fsm_determinize(first);
    if (task == Task::minimize) result = fsm_minimize(first);
    if (task == Task::product) result = fsm_intersect(first, second);
    if (task == Task::equivalence) equal = fsm_equivalent(first, second);
  });
  measurement.answer =
      result != nullptr ? live_states_when_minimal(result) : static_cast<std::size_t>(equal);
  return measurement;
}

Measurement run_foma_regex(const std::string& regex) {
  std::string text = regex;
  fsm* result = nullptr;
  Measurement measurement =
      measure([&] { result = fsm_minimize(fsm_parse_regex(text.data(), nullptr, nullptr)); });
  measurement.answer = static_cast<std::size_t>(result->statecount);
  return measurement;
}

}  // namespace nerode::bench
