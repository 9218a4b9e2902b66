// Replacing each symbol by a word, or by a language.
#pragma once

#include <nerode/engine/budget.hpp>
#include <nerode/engine/nfa.hpp>

namespace nerode {

/// h : from* → to*, given by the image of each symbol.
struct Homomorphism {
  Alphabet from;
  Alphabet to;
  std::vector<Word> images;
};

/// h(L), for L over `h.from`.
Nfa homomorphism(const Nfa& nfa, const Homomorphism& h, const Budget& budget = {});

/// h⁻¹(L), for L over `h.to`: δ′(q, a) = δ*(q, h(a)).
Dfa inverse_homomorphism(const Dfa& dfa, const Homomorphism& h, const Budget& budget = {});

/// Replaces each transition on `a` by a copy of `images[a]`. The images are all over `to`.
Nfa substitute(const Nfa& nfa, const std::vector<Nfa>& images, const Alphabet& to,
               const Budget& budget = {});

}  // namespace nerode
