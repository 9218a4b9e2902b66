// The searches are fast and intricate, so their results are not trusted: see docs/architecture.md.
#include <nerode/engine/equivalence.hpp>
#include <nerode/engine/simulate.hpp>

namespace nerode {
namespace {

template <typename InAnswer, typename InReference>
void replay(const Comparison& comparison, const InAnswer& in_answer,
            const InReference& in_reference) {
  for (const Word& word : comparison.wrongly_accepted)
    if (!in_answer(word) || in_reference(word))
      throw SelfCheckFailed("a wrongly accepted word did not replay");
  for (const Word& word : comparison.wrongly_rejected)
    if (in_answer(word) || !in_reference(word))
      throw SelfCheckFailed("a wrongly rejected word did not replay");
}

}  // namespace

const Word& Comparison::first_word() const {
  const bool accepted_first =
      wrongly_rejected.empty() ||
      (!wrongly_accepted.empty() && comes_before(wrongly_accepted[0], wrongly_rejected[0]));
  return (accepted_first ? wrongly_accepted : wrongly_rejected).at(0);
}

void verify(const Finding<Bisimulation>& finding, const Dfa& answer, const Dfa& reference) {
  if (finding.comparison.equal() && !certifies(finding.certificate, answer, reference))
    throw SelfCheckFailed("the certificate of equality was rejected");
  replay(
      finding.comparison, [&](const Word& word) { return accepts(answer, word); },
      [&](const Word& word) { return accepts(reference, word); });
}

void verify(const Finding<MutualInclusion>& finding, const Nfa& answer, const Nfa& reference,
            const Budget& budget) {
  if (finding.comparison.equal() && !certifies(finding.certificate, answer, reference, budget))
    throw SelfCheckFailed("the certificate of equality was rejected");
  replay(
      finding.comparison, [&](const Word& word) { return accepts(answer, word, budget); },
      [&](const Word& word) { return accepts(reference, word, budget); });
}

Comparison compare(const Dfa& answer, const Dfa& reference, std::size_t count,
                   const Budget& budget) {
  const Alphabet alphabet = join(answer.alphabet(), reference.alphabet());
  const Dfa first = with_alphabet(answer, alphabet);
  const Dfa second = with_alphabet(reference, alphabet);
  auto finding = search(first, second, count, budget);
  verify(finding, first, second);
  return std::move(finding.comparison);
}

Comparison compare(const Nfa& answer, const Nfa& reference, std::size_t count,
                   const Budget& budget) {
  const Alphabet alphabet = join(answer.alphabet(), reference.alphabet());
  const Nfa first = with_alphabet(answer, alphabet);
  const Nfa second = with_alphabet(reference, alphabet);
  auto finding = search(first, second, count, budget);
  // The search may have spent everything, and what it found must still be checked.
  verify(finding, first, second, budget.renewed());
  return std::move(finding.comparison);
}

}  // namespace nerode
