// A problem's reference language, and the examples that guard it against a slip.
#pragma once

#include "problems/problem.hpp"

namespace nerode::grader {

Key reference_key();
Key examples_key();

/// Builds a language that names no inputs. Too large a one is the instructor's error.
Nfa build_language(const Node& node, const Scope& scope);

/// Throws InputError at the first word under `accept` or `reject` that the language contradicts.
void check_examples(const Fields& examples, const Alphabet& alphabet,
                    const std::function<bool(const Word&)>& holds);

/// The same for the problem's `examples`, if it has any.
void check_examples(const ProblemSetting& setting, const std::function<bool(const Word&)>& holds);

}  // namespace nerode::grader
