// Languages as the lectures define them: by saying which words belong.
//
// These are the judges of the engine's constructions, so they use none of its algorithms, only
// the accessors of its values. They are slow, and are meant for short words and small inputs.
#pragma once

#include <functional>
#include <nerode/engine/nfa.hpp>
#include <nerode/engine/regex.hpp>
#include <span>

namespace nerode::properties::definitions {

using WordView = std::span<const Symbol>;
using Language = std::function<bool(WordView)>;

Language of(const Dfa& dfa);
Language of(const Nfa& nfa);
/// For words of fewer than 32 symbols; throws std::length_error on a longer one.
Language of(const Regex& regex);
Language of(const std::vector<Word>& words);

Language either(const Language& a, const Language& b);
Language both(const Language& a, const Language& b);
Language outside(const Language& a);
/// w = xy with x in A and y in B.
Language followed_by(const Language& a, const Language& b);
/// w splits into any number of words of A.
Language repeated(const Language& a);
Language reversed(const Language& a);
Language flipped(const Language& a);
/// Some rotation of w is in A.
Language rotated(const Language& a);
/// w is in A, and no substring of w is in B.
Language avoiding(const Language& a, const Language& b);
/// xw is in A for one of the words x. With all words shorter than |Q|, this is SUFFIX.
Language after_one_of(const std::vector<Word>& xs, const Language& a);
/// wy is in A for one of the words y. With all words shorter than |Q|, this is PREFIX.
Language before_one_of(const Language& a, const std::vector<Word>& ys);
/// h(w) is in A, where h(a) = images[a].
Language preimage(const Language& a, const std::vector<Word>& images);

struct LabelledEdge {
  State from;
  State to;
  Language label;
};

/// w splits into pieces that match the labels along a path from a start to an end. This is the
/// language of an NFA, of a GNFA, and of an automaton with languages substituted for its symbols.
Language along_paths(const std::vector<LabelledEdge>& edges, const StateSet& starts,
                     const StateSet& ends);

}  // namespace nerode::properties::definitions
