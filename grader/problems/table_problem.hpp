// What `subset` and `product` share.
#pragma once

#include "problems/problem.hpp"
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

/// The given automaton's state of that name. Throws InputError.
State given_state(const std::string& name, const NamedNfa& given, const Place& place);

}  // namespace nerode::grader
