// The Boost graphs that hold finished automata. Only the engine's own files see this header,
// because Boost's cost seconds to compile.
#pragma once

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode {

template <typename EdgeProperty>
using CsrGraph =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, EdgeProperty,
                                       boost::no_property, std::uint32_t, std::uint32_t>;

using Arc = std::pair<std::uint32_t, std::uint32_t>;

struct DfaStorage {
  /// An edge needs no label: the a-th edge out of a vertex is the one on symbol a.
  CsrGraph<boost::no_property> graph;
  std::vector<bool> accepting;
};

struct NfaStorage {
  CsrGraph<Move> graph;
  StateSet starts;
  std::vector<bool> accepting;
};

}  // namespace nerode
