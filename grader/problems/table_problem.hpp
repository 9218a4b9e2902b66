// What `subset` and `product` share.
#pragma once

#include "problems/given.hpp"
#include "verdict/reference.hpp"
#include "verdict/table_drill.hpp"

namespace nerode::grader {

struct TableExercise {
  TableMethod method;
  /// The construction's own result, and how many of its rows must be written.
  Dfa result;
  std::size_t rows;
  /// "sets of the NFA's states, such as `{q0, q1}`".
  std::string naming;
  bool part_marks;
};

Judgement judge_table(const Content& answer, const TableExercise& exercise, const Grading& grading,
                      Notes& notes);

}  // namespace nerode::grader
