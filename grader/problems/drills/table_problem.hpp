// What `subset` and `product` share.
#pragma once

#include "problems/drills/compound_names.hpp"
#include "problems/drills/given.hpp"
#include "problems/drills/table_drill.hpp"
#include "problems/references/reference.hpp"

namespace nerode::grader {

struct TableExercise {
  /// The usual convention first. A table is marked by the one that suits it best.
  std::vector<TableMethod> methods;
  std::function<NameReading(std::string_view)> read_name;
  /// For `subset`: the given states that have a transition on some symbol.
  StateSet given_rows;
  Dfa result;
  /// "sets of the NFA's states, such as `{q0, q1}`".
  std::string naming;
  bool part_marks;
};

Judgement judge_table(const Content& answer, const TableExercise& exercise, const Grading& grading,
                      Notes& notes);

/// The table by the usual convention, with its rows in the order in which they are reached.
Solution table_solution(const TableExercise& exercise, std::string idea);

}  // namespace nerode::grader
