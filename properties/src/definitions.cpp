#include <algorithm>
#include <array>
#include <nerode/properties/definitions.hpp>
#include <set>
#include <stdexcept>

#include "marks.hpp"

namespace nerode::properties::definitions {
namespace {

/// Bit j of entry i says that the piece of the word from i up to j matches.
using Pieces = std::array<std::uint32_t, 32>;

bool has(std::uint32_t bits, std::size_t j) { return ((bits >> j) & 1U) != 0; }

/// Where a piece of `second` can end, if it starts at one of `middles`.
std::uint32_t onwards(std::uint32_t middles, const Pieces& second, std::size_t length) {
  std::uint32_t ends = 0;
  for (std::size_t middle = 0; middle <= length; ++middle)
    ends |= has(middles, middle) ? second[middle] : 0;
  return ends;
}

Pieces matching_pieces(const Regex& regex, WordView w);

Pieces mirrored_pieces(const Regex& regex, WordView w) {
  const Pieces backwards = matching_pieces(regex, Word(w.rbegin(), w.rend()));
  Pieces pieces{};
  for (std::size_t i = 0; i <= w.size(); ++i)
    for (std::size_t j = i; j <= w.size(); ++j)
      pieces[i] |= has(backwards[w.size() - j], w.size() - i) ? 1U << j : 0;
  return pieces;
}

Pieces matching_pieces(const Regex& regex, WordView w) {
  using enum Regex::Kind;
  if (regex.kind() == reversal) return mirrored_pieces(regex.left(), w);
  const Pieces r = regex.children().empty() ? Pieces{} : matching_pieces(regex.left(), w);
  const Pieces s = regex.children().size() < 2 ? Pieces{} : matching_pieces(regex.right(), w);
  Pieces pieces{};
  for (std::size_t i = w.size() + 1; i-- > 0;) {
    const std::uint32_t here = 1U << i;
    switch (regex.kind()) {
      case empty_word:
        pieces[i] = here;
        break;
      case symbol:
        pieces[i] = i < w.size() && w[i] == regex.symbol() ? here << 1U : 0;
        break;
      case union_of:
        pieces[i] = r[i] | s[i];
        break;
      case intersection:
        pieces[i] = r[i] & s[i];
        break;
      case complement:
        pieces[i] = ~r[i] & ~(here - 1);
        break;
      case concat:
        pieces[i] = onwards(r[i], s, w.size());
        break;
      case star:
        pieces[i] = here | onwards(r[i], pieces, w.size());
        break;
      default:
        break;
    }
  }
  return pieces;
}

Word joined(WordView x, WordView y) {
  Word word(x.size() + y.size());
  std::ranges::copy(y, std::ranges::copy(x, word.begin()).out);
  return word;
}

/// Whether `holds(x, y)` for some w = xy.
template <typename Holds>
bool some_cut(WordView w, const Holds& holds) {
  for (std::size_t cut = 0; cut <= w.size(); ++cut)
    if (holds(w.first(cut), w.subspan(cut))) return true;
  return false;
}

}  // namespace

Language of(const Dfa& dfa) {
  return [dfa](WordView w) {
    State q = dfa.start();
    for (const Symbol a : w)
      q = dfa.next(q, a);
    return dfa.is_accepting(q);
  };
}

Language of(const Nfa& nfa) {
  return [marker = Marker(nfa)](WordView w) {
    Marks marks = marker.at_start();
    for (const Symbol a : w)
      marks = marker.after(marks, a);
    return marker.accepts(marks);
  };
}

Language of(const Regex& regex) {
  return [regex](WordView w) {
    if (w.size() >= Pieces().size())
      throw std::length_error("the definition of a regex takes words of fewer than 32 symbols");
    return has(matching_pieces(regex, w)[0], w.size());
  };
}

Language of(const std::vector<Word>& words) {
  return [words](WordView w) {
    return std::ranges::any_of(words, [&](const Word& u) { return std::ranges::equal(u, w); });
  };
}

Language either(const Language& a, const Language& b) {
  return [=](WordView w) { return a(w) || b(w); };
}

Language both(const Language& a, const Language& b) {
  return [=](WordView w) { return a(w) && b(w); };
}

Language outside(const Language& a) {
  return [=](WordView w) { return !a(w); };
}

Language followed_by(const Language& a, const Language& b) {
  return
      [=](WordView w) { return some_cut(w, [&](WordView x, WordView y) { return a(x) && b(y); }); };
}

Language repeated(const Language& a) {
  return [=](WordView w) {
    std::vector<bool> splits(w.size() + 1);
    splits[0] = true;
    for (std::size_t end = 1; end <= w.size(); ++end) {
      splits[end] = some_cut(w.first(end), [&](WordView x, WordView y) {
        return !y.empty() && splits[x.size()] && a(y);
      });
    }
    return bool{splits.back()};
  };
}

Language reversed(const Language& a) {
  return [=](WordView w) { return a(Word(w.rbegin(), w.rend())); };
}

Language flipped(const Language& a) { return preimage(a, {{Symbol{1}}, {Symbol{0}}}); }

Language rotated(const Language& a) {
  return [=](WordView w) {
    return some_cut(w, [&](WordView y, WordView x) { return a(joined(x, y)); });
  };
}

Language avoiding(const Language& a, const Language& b) {
  const Language anything = [](WordView) { return true; };
  return both(a, outside(followed_by(anything, followed_by(b, anything))));
}

Language after_one_of(const std::vector<Word>& xs, const Language& a) {
  return [=](WordView w) {
    return std::ranges::any_of(xs, [&](const Word& x) { return a(joined(x, w)); });
  };
}

Language before_one_of(const Language& a, const std::vector<Word>& ys) {
  return [=](WordView w) {
    return std::ranges::any_of(ys, [&](const Word& y) { return a(joined(w, y)); });
  };
}

Language preimage(const Language& a, const std::vector<Word>& images) {
  return [=](WordView w) {
    Word image;
    for (const Symbol symbol : w)
      std::ranges::copy(images.at(symbol), std::back_inserter(image));
    return a(image);
  };
}

Language along_paths(const std::vector<LabelledEdge>& edges, const StateSet& starts,
                     const StateSet& ends) {
  return [=](WordView w) {
    std::set<std::pair<State, std::size_t>> reached;
    std::vector<std::pair<State, std::size_t>> waiting;
    for (const State q : starts)
      reached.insert(waiting.emplace_back(q, 0));
    while (!waiting.empty()) {
      const auto [q, read] = waiting.back();
      waiting.pop_back();
      for (const LabelledEdge& edge : edges) {
        for (std::size_t end = read; edge.from == q && end <= w.size(); ++end)
          if (!reached.contains({edge.to, end}) && edge.label(w.subspan(read, end - read)))
            reached.insert(waiting.emplace_back(edge.to, end));
      }
    }
    return std::ranges::any_of(ends, [&](State q) { return reached.contains({q, w.size()}); });
  };
}

}  // namespace nerode::properties::definitions
