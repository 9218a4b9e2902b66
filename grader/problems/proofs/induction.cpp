#include "problems/proofs/induction.hpp"

#include <nerode/engine/analysis.hpp>
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/minimize.hpp>
#include <nerode/engine/simulate.hpp>

#include "problems/runs.hpp"

namespace nerode::grader {
namespace {

std::optional<Word> first_word_of(const Dfa& first, const Dfa& second, BooleanOp op,
                                  const Budget& budget) {
  const std::vector<Word> words = first_accepted(product(first, second, op, budget), 1, budget);
  return words.empty() ? std::nullopt : std::optional(words[0]);
}

/// The first w in `from` for which wa is not in `to`.
std::optional<Word> first_that_strays(const Dfa& from, Symbol a, const Dfa& to,
                                      const Budget& budget) {
  const Dfa before_a(to.alphabet(), to.table(), to.start(),
                     mapped(to.states(), [&](State q) { return to.is_accepting(to.next(q, a)); }));
  return first_word_of(from, before_a, BooleanOp::difference, budget);
}

class StepChecker {
 public:
  StepChecker(const Induction& proof, const Dfa& reference, const Budget& budget)
      : proof_(proof), reference_(reference), budget_(budget) {}

  Strings check() {
    const State start = proof_.dfa.start();
    if (const auto& meaning = proof_.meanings[start]; meaning && !accepts(*meaning, {}))
      faults_.push_back(fmt::format(
          "The base case fails: ε does not have the meaning of the start state {}.", name(start)));
    for (const State q : proof_.dfa.states())
      if (const auto& meaning = proof_.meanings[q]) {
        check_overlaps(q, *meaning);
        check_transitions(q, *meaning);
        check_acceptance(q, *meaning);
      }
    return faults_;
  }

 private:
  std::string name(State q) const { return code(proof_.names[q]); }
  std::string shown(const Word& word) const { return short_word(word, reference_.alphabet()); }

  void check_overlaps(State q, const Dfa& meaning) {
    for (const State p : IdRange<State>(q))
      if (const auto& other = proof_.meanings[p])
        if (const auto both = first_word_of(*other, meaning, BooleanOp::intersection, budget_))
          faults_.push_back(fmt::format("The meanings of {} and {} overlap: {} has both.", name(p),
                                        name(q), shown(*both)));
  }

  void check_transitions(State q, const Dfa& meaning) {
    for (const Symbol a : reference_.alphabet().symbols()) {
      const State to = proof_.dfa.next(q, a);
      const auto& target = proof_.meanings[to];
      if (const auto w = target ? first_that_strays(meaning, a, *target, budget_) : std::nullopt)
        faults_.push_back(
            fmt::format("The step from {0} on {1} fails: {2} has the meaning of {0}, but {3} does "
                        "not have the meaning of {4}.",
                        name(q), reference_.alphabet().name(a), shown(*w),
                        shown(concatenate(*w, {a})), name(to)));
    }
  }

  /// The steps above show that each word has one meaning, so this makes the accepting ones the
  /// language.
  void check_acceptance(State q, const Dfa& meaning) {
    const bool accepts = proof_.dfa.is_accepting(q);
    if (const auto w =
            first_word_of(meaning, reference_,
                          accepts ? BooleanOp::difference : BooleanOp::intersection, budget_))
      faults_.push_back(fmt::format(
          "The conclusion fails: {} has the meaning of {}, which {}, but it is {}in the language.",
          shown(*w), name(q), accepts ? "accepts" : "does not accept", accepts ? "not " : ""));
  }

  const Induction& proof_;
  const Dfa& reference_;
  const Budget& budget_;
  Strings faults_;
};

}  // namespace

Dfa words_leading_to(const Dfa& dfa, State q, const Budget& budget) {
  return minimize({dfa.alphabet(), dfa.table(), dfa.start(),
                   mapped(dfa.states(), [&](State r) { return r == q; })},
                  budget);
}

Strings failed_steps(const Induction& proof, const Dfa& reference, const Budget& budget) {
  return StepChecker(proof, reference, budget).check();
}

bool suit_a_right_dfa(const std::vector<Dfa>& meanings, const Dfa& reference,
                      const Budget& budget) {
  const auto state_of = [&](const Word& word) {
    const auto found =
        std::ranges::find_if(meanings, [&](const Dfa& meaning) { return accepts(meaning, word); });
    return found == meanings.end() ? State{0} : to_state(found - meanings.begin());
  };
  // If any DFA suits them, then one word of each meaning shows which.
  std::vector<State> table;
  std::vector<bool> accepting;
  for (const Dfa& meaning : meanings) {
    const std::vector<Word> first = first_accepted(meaning, 1, budget);
    const Word word = first.empty() ? Word() : first[0];
    accepting.push_back(accepts(reference, word));
    for (const Symbol a : reference.alphabet().symbols())
      table.push_back(state_of(concatenate(word, {a})));
  }
  return failed_steps({{reference.alphabet(), table, state_of({}), accepting},
                       Strings(meanings.size()),
                       {meanings.begin(), meanings.end()}},
                      reference, budget)
      .empty();
}

}  // namespace nerode::grader
