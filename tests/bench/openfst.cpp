#include <fst/determinize.h>
#include <fst/equivalent.h>
#include <fst/intersect.h>
#include <fst/minimize.h>

#include "peers.hpp"

namespace nerode::bench {
namespace {

using Fst = fst::StdVectorFst;

Fst to_openfst(const PlainNfa& nfa) {
  Fst machine;
  machine.AddStates(nfa.accepting.size());
  for (const auto& [from, a, to] : nfa.arcs)
    machine.AddArc(from, fst::StdArc(a + 1, a + 1, fst::TropicalWeight::One(), to));
  for (std::size_t q = 0; q < nfa.accepting.size(); ++q)
    if (nfa.accepting[q]) machine.SetFinal(static_cast<int>(q), fst::TropicalWeight::One());
  machine.SetStart(0);
  return machine;
}

}  // namespace

Measurement run_openfst(Task task, PlainInputs inputs) {
  Fst first = to_openfst(inputs.front());
  const Fst second = inputs.size() > 1 ? to_openfst(inputs.back()) : Fst();
  inputs.clear();
  Fst result;
  bool equal = false;
  Measurement measurement = measure([&] {
    if (task == Task::determinize) fst::Determinize(first, &result);
    if (task == Task::minimize) fst::Minimize(&first);
    if (task == Task::product) fst::Intersect(first, second, &result);
    if (task == Task::equivalence) equal = fst::Equivalent(first, second);
  });
  if (task != Task::minimize) fst::Minimize(&result);
  measurement.answer =
      task == Task::equivalence
          ? std::size_t{equal}
          : static_cast<std::size_t>((task == Task::minimize ? first : result).NumStates());
  return measurement;
}

}  // namespace nerode::bench
