// The judgements that several problem types give.
#pragma once

#include "problems/problem.hpp"

namespace nerode::grader {

Judgement correct_because(std::string explanation);
/// A wrong answer that earns nothing.
Judgement refuted(Strings findings = {});
Judgement refuted_by(std::string finding);

/// Whether a drill or a construction gives credit for the parts that are right.
bool gives_part_marks(const Fields& fields, bool by_default);
/// Marks a wrong answer by the share of its `parts` ("cells", "rips") that are right.
void mark_by_parts(Judgement& judgement, std::size_t right, std::size_t all, std::string_view parts,
                   bool part_marks);

}  // namespace nerode::grader
