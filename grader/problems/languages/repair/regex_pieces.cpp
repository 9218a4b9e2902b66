#include "problems/languages/repair/regex_pieces.hpp"

namespace nerode::grader {
namespace {

using Kind = RegexToken::Kind;

/// Each class brings a neighbour for each symbol, and an entry is found by a search.
constexpr std::size_t most_entries = 2000;

std::size_t end_of_atom(const Pieces& pieces, std::size_t at) {
  for (std::size_t depth = 0;;) {
    depth += pieces[at].is(Kind::open) ? 1 : 0;
    depth -= pieces[at].is(Kind::close) ? 1 : 0;
    ++at;
    if (depth == 0) return at;
  }
}

Factor factor_at(const Pieces& pieces, std::size_t at) {
  const std::size_t atom_end = end_of_atom(pieces, at);
  std::size_t end = atom_end;
  while (end < pieces.size() && pieces[end].is_postfix())
    ++end;
  return {{at, end}, atom_end};
}

/// Moves a set of places through the regex, as through an NFA.
class PackMatcher {
 public:
  PackMatcher(const Pieces& pieces, const Lexicon& lexicon, const WordPack& pack,
              const Budget& budget)
      : pieces_(pieces), lexicon_(lexicon), pack_(pack), budget_(budget) {}

  Positions through_level(const Stretch& level, Positions from) const {
    budget_.spend(level.end - level.begin);
    Positions reached = 0;
    Positions now = from;
    for (std::size_t at = level.begin; at < level.end;) {
      if (pieces_[at].is(Kind::union_of)) {
        reached |= std::exchange(now, from);
        ++at;
        continue;
      }
      const Factor factor = factor_at(pieces_, at);
      if (now != 0) now = through_factor(factor, now);
      at = factor.end;
    }
    return reached | now;
  }

 private:
  Positions through_atom(const Stretch& atom, Positions from) const {
    const Piece& piece = pieces_[atom.begin];
    if (piece.is(Kind::open)) return through_level({atom.begin + 1, atom.end - 1}, from);
    if (!piece.is(Kind::symbols)) return piece.is(Kind::empty_word) ? from : 0;
    Positions reached = 0;
    for (const Symbol a : lexicon_.entry(piece).symbols)
      reached |= pack_.after(from, a);
    return reached;
  }

  Positions through_factor(const Factor& factor, Positions from) const {
    budget_.spend(1);
    if (factor.end == factor.atom_end) return through_atom(factor, from);
    const Factor inner{{factor.begin, factor.end - 1}, factor.atom_end};
    const Lexicon::Entry& repeat = lexicon_.entry(pieces_[inner.end]);
    for (std::size_t copies = 0; copies < repeat.least; ++copies) {
      const Positions next = through_factor(inner, from);
      if (std::exchange(from, next) == next) break;
    }
    Positions reached = from;
    for (std::size_t copies = repeat.least; from != 0 && copies != repeat.most; ++copies) {
      from = through_factor(inner, from) & ~reached;
      reached |= from;
    }
    return reached;
  }

  const Pieces& pieces_;
  const Lexicon& lexicon_;
  const WordPack& pack_;
  const Budget& budget_;
};

std::string spell_repeat(std::size_t least, std::optional<std::size_t> most, Notation notation) {
  const bool is_posix = notation == Notation::posix;
  if (least == 0 && most.value_or(1) == 1) return most ? "?" : "*";
  if (least == 1 && !most) return is_posix ? "+" : "^+";
  if (most == least) return fmt::format("{}{{{}}}", is_posix ? "" : "^", least);
  return fmt::format("{{{},{}}}", least, most ? std::to_string(*most) : "");
}

Kind plain_kind(Kind kind) {
  if (kind == Kind::open_set) return Kind::open;
  if (kind == Kind::close_set) return Kind::close;
  return kind == Kind::comma ? Kind::union_of : kind;
}

}  // namespace

bool Piece::is_leaf() const {
  return is(Kind::symbols) || is(Kind::empty_word) || is(Kind::empty_set);
}

bool Piece::is_postfix() const { return is(Kind::repeat) || is(Kind::reversal); }

Lexicon::Lexicon(Alphabet alphabet, Notation notation)
    : alphabet_(std::move(alphabet)), notation_(notation) {
  Entry all;
  Strings spellings;
  for (const Symbol a : alphabet_.symbols()) {
    spellings.push_back(to_string(Regex::of(a), alphabet_, notation_));
    entries_.push_back({.symbols = {a}, .spelling = spellings.back()});
    all.symbols.push_back(a);
  }
  all.spelling = alphabet_.size() > 3 && !alphabet_.find("Σ")
                     ? "Σ"
                     : "(" + join(spellings, notation_ == Notation::posix ? "|" : "+") + ")";
  entries_.push_back(all);
  repeat(0, std::nullopt);
  repeat(1, std::nullopt);
  repeat(0, 1);
}

Piece Lexicon::any_symbol() const { return symbol(to_symbol(alphabet_.size())); }
Piece Lexicon::star() const { return {Kind::repeat, any_symbol().entry + 1}; }
Piece Lexicon::plus() const { return {Kind::repeat, any_symbol().entry + 2}; }
Piece Lexicon::optional() const { return {Kind::repeat, any_symbol().entry + 3}; }

Piece Lexicon::repeat(std::size_t least, std::optional<std::size_t> most) {
  const std::string spelling = spell_repeat(least, most, notation_);
  auto found = std::ranges::find(entries_, spelling, &Entry::spelling);
  if (found == entries_.end()) found = entries_.insert(found, {{}, least, most, spelling});
  return {Kind::repeat, static_cast<std::uint32_t>(found - entries_.begin())};
}

Piece Lexicon::read_repeat(const RegexToken& token) {
  const Piece piece = repeat(token.least, token.most);
  if (!neighbours(piece).empty() || (token.least <= 1 && !token.most)) return piece;
  Pieces near;
  const auto add = [&](std::size_t least, std::optional<std::size_t> most) {
    const bool can_be_spelt = notation_ == Notation::posix || most == least;
    if (can_be_spelt && least <= most.value_or(max_regex_width))
      near.push_back(repeat(least, most));
  };
  for (const int step : {-1, 1}) {
    const auto moved = [&](std::size_t bound) { return bound == 0 ? 1 : bound + step; };
    add(moved(token.least), token.most);
    if (!token.most) continue;
    add(token.least, moved(*token.most));
    add(moved(token.least), moved(*token.most));
  }
  add(token.least, token.most ? std::nullopt : std::optional(token.least));
  entries_[piece.entry].neighbours = near;
  return piece;
}

/// Without a spelling, it gets one.
Piece Lexicon::choice(const std::vector<bool>& members, const std::string& spelling) {
  Entry entry;
  Strings spellings;
  for (const Symbol a : alphabet_.symbols()) {
    if (!members[a]) continue;
    entry.symbols.push_back(a);
    spellings.push_back(entries_[a].spelling);
  }
  if (spelling.empty() && entry.symbols.size() == 1) return symbol(entry.symbols[0]);
  const bool is_plain = std::ranges::all_of(spellings, [](const std::string& name) {
    return name.size() == 1 && (is_letter(name[0]) || is_digit(name[0]));
  });
  const std::string usual =
      is_plain ? "[" + join(spellings, "") + "]" : "(" + join(spellings, "|") + ")";
  entry.spelling = spelling.empty() ? usual : spelling;
  auto found = std::ranges::find(entries_, entry.spelling, &Entry::spelling);
  if (found == entries_.end()) found = entries_.insert(found, entry);
  return {Kind::symbols, static_cast<std::uint32_t>(found - entries_.begin())};
}

Piece Lexicon::read_choice(const RegexToken& token) {
  const bool is_class = token.text.starts_with('[');
  if (!token.negated && !is_class) return symbol(alphabet_.find(token.names[0]).value());
  std::vector<bool> members = mapped(alphabet_.names(), [&](const std::string& name) {
    return (std::ranges::count(token.names, name) > 0) != token.negated;
  });
  const Piece piece = choice(members, std::string(trimmed(token.text)));
  if (!is_class || !neighbours(piece).empty() || entries_.size() > most_entries) return piece;
  Pieces near;
  const auto add = [&](const std::vector<bool>& other) {
    if (std::ranges::count(other, true) > 0) near.push_back(choice(other, ""));
  };
  const auto toggled = [](std::vector<bool> set, Symbol a) { return set[a].flip(), set; };
  for (const Symbol a : alphabet_.symbols()) {
    add(toggled(members, a));
    // In `[^b]` the one symbol that is named may be the wrong one.
    if (token.names.size() == 1) add(toggled(toggled(members, a), *alphabet_.find(token.names[0])));
  }
  members.flip();
  add(members);
  entries_[piece.entry].neighbours = near;
  return piece;
}

Pieces Lexicon::read(std::string_view text) {
  Pieces pieces;
  for (const RegexToken& token : regex_tokens(text, alphabet_, notation_)) {
    Piece piece{plain_kind(token.kind)};
    if (piece.is(Kind::concat)) continue;
    if (piece.is(Kind::symbols)) piece = read_choice(token);
    if (piece.is(Kind::repeat)) piece = read_repeat(token);
    piece.begin = static_cast<std::uint32_t>(token.offset);
    piece.end = static_cast<std::uint32_t>(token.offset + trimmed(token.text).size());
    if (piece.is(Kind::close) && pieces.back().is(Kind::open)) {
      pieces.back().kind = token.kind == Kind::close ? Kind::empty_word : Kind::empty_set;
      pieces.back().end = piece.end;
    } else {
      pieces.push_back(piece);
    }
  }
  return pieces;
}

std::string Lexicon::spell(std::span<const Piece> pieces) const {
  const auto sign = [&](const Piece& piece) -> std::string {
    switch (piece.kind) {
      case Kind::empty_word:
        return to_string(Regex::empty_word(), alphabet_);
      case Kind::empty_set:
        return to_string(Regex::empty_set(), alphabet_);
      case Kind::open:
        return "(";
      case Kind::close:
        return ")";
      case Kind::union_of:
        return notation_ == Notation::posix ? "|" : "+";
      case Kind::intersection:
        return "∩";
      case Kind::complement:
        return "¬";
      case Kind::reversal:
        return "^R";
      default:
        return entry(piece).spelling;
    }
  };
  return join(mapped(pieces, sign), alphabet_.has_long_symbols() ? " " : "");
}

Regex Lexicon::parse(const Pieces& pieces) const {
  return parse_regex(spell(pieces), alphabet_, notation_);
}

bool is_well_formed(const Pieces& pieces) {
  bool after_operand = false;
  int depth = 0;
  for (const Piece& piece : pieces) {
    const bool starts_operand =
        piece.is_leaf() || piece.is(Kind::open) || piece.is(Kind::complement);
    depth += (piece.is(Kind::open) ? 1 : 0) - (piece.is(Kind::close) ? 1 : 0);
    if ((!starts_operand && !after_operand) || depth < 0) return false;
    after_operand = piece.is_leaf() || piece.is(Kind::close) || piece.is_postfix();
  }
  return after_operand && depth == 0;
}

bool is_extended(const Pieces& pieces) {
  return std::ranges::any_of(pieces, [](const Piece& piece) {
    return piece.is(Kind::intersection) || piece.is(Kind::complement) || piece.is(Kind::reversal);
  });
}

std::vector<Level> levels_of(const Pieces& pieces) {
  std::vector<Level> levels{{{0, pieces.size()}}};
  for (std::size_t i = 0; i < levels.size(); ++i) {
    Level level = levels[i];
    level.alternatives.push_back(level);
    for (std::size_t at = level.begin; at < level.end;) {
      if (pieces[at].is(Kind::union_of)) {
        level.alternatives.back().end = at;
        level.alternatives.push_back({at + 1, level.end});
      }
      if (!pieces[at].is_leaf() && !pieces[at].is(Kind::open)) {
        ++at;
        continue;
      }
      const Factor& factor = level.factors.emplace_back(factor_at(pieces, at));
      if (pieces[at].is(Kind::open)) levels.push_back({{at + 1, factor.atom_end - 1}});
      at = factor.end;
    }
    levels[i] = std::move(level);
  }
  return levels;
}

bool is_bracketed_choice(const Pieces& pieces, const Stretch& atom) {
  if (!pieces[atom.begin].is(Kind::open) || (atom.end - atom.begin) % 2 == 0) return false;
  for (std::size_t at = atom.begin + 1; at + 1 < atom.end; ++at)
    if (!pieces[at].is((at - atom.begin) % 2 == 1 ? Kind::symbols : Kind::union_of)) return false;
  return true;
}

Positions reach_of(const Pieces& pieces, const Lexicon& lexicon, const WordPack& pack,
                   const Budget& budget) {
  return PackMatcher(pieces, lexicon, pack, budget).through_level({0, pieces.size()}, pack.starts);
}

}  // namespace nerode::grader
