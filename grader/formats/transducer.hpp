// A transducer is written as an automaton whose labels say what is read and what is written:
// `0/11`.
#pragma once

#include <nerode/engine/transducer.hpp>

#include "formats/draft.hpp"

namespace nerode::grader {

// Each throws InputError.

/// Without `accept`, every state accepts.
AutomatonDraft read_transducer_tree(const Node& node, Notes& notes);
Transducer read_transducer(const AutomatonDraft& draft, const Alphabet& input,
                           const Alphabet& output);

/// The two sides of each pair in a label such as `0/1, 1/ε`.
std::vector<std::pair<Token, Token>> pairs_in(const Token& label);

}  // namespace nerode::grader
