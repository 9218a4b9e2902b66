#include "problems/languages/repair/regex_edits.hpp"

#include <nerode/engine/thompson.hpp>

namespace nerode::grader {
namespace {

using Sign = RegexToken::Kind;

constexpr Piece opening{Sign::open};
constexpr Piece closing{Sign::close};
constexpr Piece or_else{Sign::union_of};
/// A forgotten alternative is looked for beside at most this many factors, if they have no
/// brackets.
constexpr std::size_t longest_bare_run = 3;
/// Past this, swapping two symbols is no natural way to make one alternative from another.
constexpr std::size_t most_symbols_to_swap = 4;

Pieces in_a_row(std::initializer_list<Pieces> parts) {
  Pieces row;
  for (const Pieces& part : parts)
    row.insert(row.end(), part.begin(), part.end());
  return row;
}

class SpliceMaker {
 public:
  SpliceMaker(const RegexEdits& edits, const Pieces& pieces,
              const std::function<void(const Splice&)>& visit)
      : edits_(edits),
        lexicon_(edits.lexicon),
        pieces_(pieces),
        visit_(visit),
        leaves_(mapped(lexicon_.alphabet().symbols(), Lexicon::symbol)) {
    if (leaves_.size() > 1) leaves_.push_back(lexicon_.any_symbol());
  }

  /// The plainest edits come first, since the first that works is the one that is shown.
  void make_all() const {
    const std::vector<Level> levels = levels_of(pieces_);
    for (std::size_t at = 0; at < pieces_.size(); ++at)
      change_piece(at);
    for (std::size_t at = 0; at <= pieces_.size(); ++at)
      insert_piece(at);
    for (std::size_t at = 1; at < pieces_.size(); ++at)
      offer(at, at, {or_else});
    for (const auto make : {&SpliceMaker::add_brackets, &SpliceMaker::change_groups,
                            &SpliceMaker::change_alternatives, &SpliceMaker::change_loops}) {
      for (const Level& level : levels)
        (this->*make)(level);
    }
  }

 private:
  Pieces part(std::size_t begin, std::size_t end) const {
    const auto pieces = std::span(pieces_).subspan(begin, end - begin);
    return {pieces.begin(), pieces.end()};
  }

  void offer(std::size_t begin, std::size_t end, Pieces with) const {
    const Splice splice{{begin, end}, std::move(with)};
    if (is_well_formed(edits_.changed(pieces_, splice))) visit_(splice);
  }

  void change_piece(std::size_t at) const {
    const Piece& piece = pieces_[at];
    Pieces others;
    if (piece.is_leaf()) others = in_a_row({leaves_, {{Sign::empty_word}}});
    if (piece.is(Sign::symbols)) others = in_a_row({others, lexicon_.neighbours(piece)});
    if (piece.is(Sign::repeat))
      others = in_a_row(
          {{lexicon_.star(), lexicon_.plus(), lexicon_.optional()}, lexicon_.neighbours(piece)});
    if (piece.is(Sign::intersection)) others = {or_else};
    for (const Piece& other : others)
      if (!other.is_like(piece)) offer(at, at + 1, {other});
    offer(at, at + 1, {});
    if (edits_.whole_parts && piece.is_leaf() && at > 0 && pieces_[at - 1].is_leaf())
      offer(at - 1, at + 1, {piece, pieces_[at - 1]});
  }

  void insert_piece(std::size_t at) const {
    for (const Piece& piece : in_a_row({{lexicon_.star()}, leaves_}))
      offer(at, at, {piece});
  }

  void add_brackets(const Level& level) const {
    for (auto first = level.factors.begin(); first != level.factors.end(); ++first) {
      for (auto last = first + 1; last != level.factors.end(); ++last) {
        const auto round = [&](std::size_t end, const Pieces& after) {
          offer(first->begin, end, in_a_row({{opening}, part(first->begin, end), after}));
        };
        round(last->end, {closing, lexicon_.star()});
        if (last->end != last->atom_end) round(last->atom_end, {closing});
        if (std::ranges::any_of(level.alternatives, [&](const Stretch& alternative) {
              return first->begin < alternative.begin && alternative.begin <= last->begin;
            }))
          round(last->end, {closing});
      }
    }
  }

  /// Moves the stretch past a few symbols. A longer way would make another regex of it.
  void move(std::size_t begin, std::size_t end) const {
    const auto symbols = [](const Pieces& pieces) {
      return std::ranges::count(pieces, Sign::symbols, &Piece::kind);
    };
    const auto most = static_cast<std::ptrdiff_t>(edits_.longest_move);
    for (std::size_t to = begin; to > 0 && symbols(part(to - 1, begin)) <= most; --to)
      offer(to - 1, end, in_a_row({part(begin, end), part(to - 1, begin)}));
    for (std::size_t to = end + 1; to <= pieces_.size() && symbols(part(end, to)) <= most; ++to)
      offer(begin, to, in_a_row({part(end, to), part(begin, end)}));
  }

  void change_groups(const Level& level) const {
    for (const Factor& group : level.factors) {
      if (!pieces_[group.begin].is(Sign::open)) continue;
      offer(group.begin, group.atom_end, part(group.begin + 1, group.atom_end - 1));
      move(group.begin, group.begin + 1);
      move(group.atom_end - 1, group.atom_end);
      if (group.end != group.atom_end) move(group.atom_end - 1, group.end);
      if (!is_bracketed_choice(pieces_, {group.begin, group.atom_end})) continue;
      // `(0+1)` is how people write Σ, so it is one symbol.
      if (group.end == group.atom_end) offer(group.begin, group.end, {});
      for (const Piece& leaf : leaves_)
        offer(group.begin, group.atom_end, {leaf});
    }
  }

  bool has_repeat(const Stretch& stretch) const {
    return std::ranges::count(part(stretch.begin, stretch.end), Sign::repeat, &Piece::kind) > 0;
  }

  std::vector<Pieces> new_alternatives(bool with_words) const {
    std::vector<Pieces> all{{{Sign::empty_word}}};
    for (const Symbol a : lexicon_.alphabet().symbols())
      all.push_back({Lexicon::symbol(a)});
    if (with_words) append(all, edits_.words);
    if (with_words && edits_.whole_parts) append(all, edits_.known_alternatives);
    return all;
  }

  /// The alternative with two symbols swapped: `1Σ*1` beside `0Σ*0`.
  std::vector<Pieces> twins_of(const Stretch& alternative) const {
    std::vector<Pieces> twins;
    const std::size_t symbols = lexicon_.alphabet().size();
    for (std::uint32_t a = 0; a < symbols && symbols <= most_symbols_to_swap; ++a) {
      for (std::uint32_t b = 0; b < a; ++b) {
        for (Piece& piece : twins.emplace_back(part(alternative.begin, alternative.end))) {
          const bool swaps = piece.is(Sign::symbols) && (piece.entry == a || piece.entry == b);
          piece = {piece.kind, swaps ? a + b - piece.entry : piece.entry};
        }
      }
    }
    return twins;
  }

  void change_alternatives(const Level& level) const {
    std::vector<Pieces> additions = new_alternatives(true);
    for (const Stretch& alternative : level.alternatives) {
      if (!edits_.whole_parts && has_repeat(alternative)) continue;
      if (level.alternatives.size() > 1) visit_(without_alternative(level, alternative));
      std::ranges::move(twins_of(alternative), std::back_inserter(additions));
    }
    for (const Pieces& addition : additions)
      offer(level.end, level.end, in_a_row({{or_else}, addition}));
    for (std::size_t first = 0; first < level.factors.size(); ++first) {
      const Factor& factor = level.factors[first];
      if (factor.end != factor.atom_end && pieces_[factor.begin].is_leaf())
        add_alternative_to({factor.begin, factor.atom_end}, true);
      for (const Factor& last : std::span(level.factors).subspan(first)) {
        if (&last - &factor == longest_bare_run) break;
        add_alternative_to({factor.begin, last.end}, edits_.whole_parts);
      }
    }
  }

  void add_alternative_to(const Stretch& run, bool with_words) const {
    for (const Pieces& addition : new_alternatives(with_words)) {
      offer(run.begin, run.end,
            in_a_row({{opening}, part(run.begin, run.end), {or_else}, addition, {closing}}));
    }
  }

  bool is_optional_symbol(const Factor& factor) const {
    const Pieces all = part(factor.begin, factor.end);
    return all.size() == 5 && all[0].is(Sign::open) && all[2].is(Sign::union_of) &&
           all[1].is_leaf() && all[3].is_leaf() &&
           std::ranges::count(all, Sign::empty_word, &Piece::kind) == 1;
  }

  /// A starred symbol is a loop of the automaton that the regex stands for, and an optional one at
  /// the end is an accepting state.
  void change_loops(const Level& level) const {
    if (!edits_.whole_parts) return;
    for (const Factor& factor : level.factors) {
      const bool is_symbol = pieces_[factor.begin].is_leaf() ||
                             is_bracketed_choice(pieces_, {factor.begin, factor.atom_end});
      if ((is_symbol && factor.end != factor.atom_end) || is_optional_symbol(factor))
        offer(factor.begin, factor.end, {});
      const bool is_last = factor.end == level.end || pieces_[factor.end].is(Sign::union_of);
      for (const Piece& leaf : leaves_) {
        for (const Pieces& added : {Pieces{leaf, lexicon_.star()},
                                    Pieces{opening, leaf, or_else, {Sign::empty_word}, closing}}) {
          offer(factor.begin, factor.begin, added);
          if (is_last) offer(factor.end, factor.end, added);
        }
      }
    }
  }

  const RegexEdits& edits_;
  const Lexicon& lexicon_;
  const Pieces& pieces_;
  const std::function<void(const Splice&)>& visit_;
  Pieces leaves_;
};

}  // namespace

Pieces spliced(const Pieces& pieces, const Splice& splice) {
  const std::span<const Piece> all(pieces);
  Pieces row;
  row.reserve(pieces.size() + splice.with.size());
  for (const auto part : {all.first(splice.begin), std::span(splice.with), all.subspan(splice.end)})
    row.insert(row.end(), part.begin(), part.end());
  return row;
}

Splice without_alternative(const Level& level, const Stretch& alternative) {
  return alternative.begin == level.begin ? Splice{{alternative.begin, alternative.end + 1}}
                                          : Splice{{alternative.begin - 1, alternative.end}};
}

void RegexEdits::each_change(const Pieces& pieces,
                             const std::function<void(const Splice&)>& visit) const {
  SpliceMaker(*this, pieces, visit).make_all();
}

Pieces RegexEdits::changed(const Pieces& pieces, const Splice& splice) const {
  budget.spend(16 + (pieces.size() / 2));
  return spliced(pieces, splice);
}

std::optional<Positions> RegexEdits::reach(const Pieces& pieces, const WordPack& pack) const {
  if (is_extended(pieces)) return std::nullopt;
  return reach_of(pieces, lexicon, pack, budget);
}

Nfa RegexEdits::machine(const Pieces& pieces) const {
  budget.spend(100 * pieces.size());
  try {
    return to_nfa(lexicon.parse(pieces), lexicon.alphabet(), budget);
  } catch (const RegexError& error) {
    // The pieces are well formed, so the edit took the regex past a limit.
    throw BudgetExceeded(error.what());
  }
}

}  // namespace nerode::grader
