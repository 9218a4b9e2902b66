// A slip in a part that has a name stands in the whole regex once for each use, and is still one
// slip.
#include <nerode/engine/thompson.hpp>

#include "problems/languages/repair/regex_edits.hpp"
#include "problems/languages/repair/search.hpp"
#include "text/limits.hpp"

namespace nerode::grader {
namespace {

/// The edits of one part, for an `EditSearch`. To them, the names of the other parts are symbols.
struct PartEdits : RegexEdits {
  const RegexParts& parts;
  std::size_t part;
  const Alphabet& alphabet;
  Notation notation;

  RegexParts with(const Pieces& pieces) const {
    RegexParts edited = parts;
    edited[part].text = lexicon.spell(pieces);
    return edited;
  }

  static std::optional<Positions> reach(const Pieces& /*pieces*/, const WordPack& /*pack*/) {
    return std::nullopt;
  }

  Nfa machine(const Pieces& pieces) const {
    const std::string text = written_out(with(pieces), alphabet).value_or("∅");
    budget.spend(100 * text.size());
    try {
      return to_nfa(parse_regex(text, alphabet, notation), alphabet, budget);
    } catch (const RegexError& error) {
      throw BudgetExceeded(error.what());
    }
  }
};

/// Nothing is dropped whole or woken from ∅, or a spare part beside the right one would pay.
bool is_small(const Splice& splice, const Pieces& pieces) {
  const auto removed = std::span(pieces).subspan(splice.begin, splice.end - splice.begin);
  const auto leaves = [](std::span<const Piece> some) {
    return std::ranges::count_if(some, &Piece::is_leaf);
  };
  return std::abs(leaves(removed) - leaves(splice.with)) <= 1 &&
         std::ranges::count(pieces, RegexToken::Kind::empty_set, &Piece::kind) == 0;
}

void try_part(Distance& distance, const RegexParts& parts, std::size_t part, Notation notation,
              const Gap& gap, const Budget& budget) {
  const Alphabet& alphabet = gap.reference.alphabet();
  Strings names = alphabet.names();
  append(names, mapped(std::span(parts).first(part), &RegexPart::name));
  Lexicon lexicon(Alphabet(names), notation);
  const Pieces pieces = lexicon.read(parts[part].text);
  const PartEdits edits{{lexicon, budget}, parts, part, alphabet, notation};
  Target target = target_of(gap, budget);
  for (const auto& [changes, repaired] : EditSearch(edits, target, budget).with_one_edit(pieces)) {
    if (!is_small(changes[0], pieces)) continue;
    const std::string site =
        parts[part].name.empty() ? "the last line" : "the part " + code(parts[part].name);
    distance.slips = {
        .edits = 1, .shows_work = true, .sentence = "It is 1 edit away from a right regex."};
    distance.hint =
        fmt::format("Look at {} of your regex. {}", site, what_is_left(1, "regex", false));
    distance.repair = {{fmt::format("Change {} to {}.", site, code(lexicon.spell(repaired)))},
                       true,
                       numbered(to_nfa(gap.reference)),
                       written_out(edits.with(repaired), alphabet).value()};
    return;
  }
}

}  // namespace

Distance named_regex_distance(const RegexParts& parts, Notation notation, const Gap& gap,
                              std::uint64_t steps) {
  Distance distance;
  const auto finished = within(steps, [&](const Budget& budget) {
    for (std::size_t part = 0; part < parts.size() && !distance.slips; ++part)
      try_part(distance, parts, part, notation, gap, budget);
    return true;
  });
  if (distance.slips) return distance;
  // The places of a repair would be those of a text that the student has not seen.
  const Distance whole = regex_distance({written_out(parts, gap.reference.alphabet()).value()},
                                        notation, gap, {}, steps);
  return {whole.slips, finished ? whole.not_ruled_out : std::optional<std::size_t>(1)};
}

}  // namespace nerode::grader
