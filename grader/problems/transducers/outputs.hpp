// Where two machines write differently, and how many edits would make them agree.
#pragma once

#include <nerode/engine/budget.hpp>

#include "formats/output_machine.hpp"

namespace nerode::grader {

/// What it writes on the word; nothing if it gets stuck. A Moore machine may write before it reads.
std::optional<std::string> written_on(const OutputMachine& machine, const Word& word,
                                      bool with_first);

/// The first input on which the answer does not write what the reference does. Where the reference
/// has no transition, anything is right. What a Moore machine writes before it reads counts only if
/// both are such.
std::optional<Word> first_wrong_input(const OutputMachine& answer, const OutputMachine& reference,
                                      const Budget& budget);

/// The fewest outputs, targets and starts to change, if that is at most `most`. Throws
/// BudgetExceeded.
std::optional<std::size_t> edits_to_agree(const OutputMachine& answer,
                                          const OutputMachine& reference, std::size_t most,
                                          const Budget& budget);

}  // namespace nerode::grader
