// Hints say where to look, and do not give the answer.
#pragma once

#include <nerode/engine/equivalence.hpp>

#include "problems/judgement.hpp"

namespace nerode::grader {

/// A kind of mistake that has a name: the complement, the reverse, only ε, too few or too many
/// words, finitely many exceptions. `errors` accepts the words on which the two DFAs differ.
Strings recognised_slips(const Dfa& answer, const Dfa& errors, const Dfa& minimal,
                         const Comparison& comparison, const Budget& budget);

/// Two words that end in one state of the answer, and the suffix that shows that they must not.
struct Confusion {
  State state;
  Word first;
  Word second;
  Word suffix;
};

std::optional<Confusion> find_confusion(const Dfa& answer, const Dfa& minimal,
                                        const Budget& budget);
std::string describe_confusion(const Confusion& confusion, const Strings& names,
                               const Dfa& minimal);

}  // namespace nerode::grader
