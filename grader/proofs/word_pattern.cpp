#include "proofs/word_pattern.hpp"

#include <algorithm>

#include "answer/labels.hpp"
#include "limits.hpp"
#include "text/decode.hpp"
#include "yaml/hashes.hpp"
#include "yaml/scanning.hpp"

namespace nerode::grader {
namespace {

/// `0ᵖ1ᵖ` as `0^{p}1^{p}`.
std::optional<std::string> lowered(std::string_view character) {
  static const Strings raised = characters("⁰¹²³⁴⁵⁶⁷⁸⁹ⁱʲᵏᵐⁿᵖ⁺⁻");
  const auto found = std::ranges::find(raised, character);
  return found == raised.end()
             ? std::nullopt
             : std::optional(std::string(1, "0123456789ijkmnp+-"[found - raised.begin()]));
}

class PatternReader {
 public:
  PatternReader(Token line, const Alphabet& alphabet, const Strings& words)
      : line_(std::move(line)), alphabet_(alphabet), words_(words) {}

  WordPattern read_all() {
    WordPattern pattern = read_pieces(0);
    if (!rest().empty()) fail(here(), "this `)` closes nothing", "remove it");
    return pattern;
  }

 private:
  std::string_view rest() const { return std::string_view(line_.text).substr(at_); }
  Place here() const { return line_.place_of(at_); }

  bool take(std::string_view text) {
    const bool found = rest().starts_with(text);
    at_ += found ? text.size() : 0;
    return found;
  }

  WordPattern read_pieces(std::size_t depth) {
    if (depth > limits::nesting)
      fail(here(), "this is past the nesting limit of 100", "write it more simply");
    WordPattern pieces;
    for (;;) {
      while (take(" ") || take("·")) {
      }
      if (rest().empty() || (rest().starts_with(')') && !alphabet_.find(")"))) return pieces;
      pieces.push_back(read_base(depth));
      read_exponent(pieces.back());
    }
  }

  PatternPiece read_base(std::size_t depth) {
    PatternPiece piece{.place = here()};
    for (const std::string& name : words_) {
      if (rest().starts_with(name) && name.size() > piece.word.size()) piece.word = name;
    }
    if (!piece.word.empty()) {
      at_ += piece.word.size();
    } else if (const auto symbol = alphabet_.longest_prefix(rest())) {
      piece.symbol = symbol;
      at_ += alphabet_.name(*symbol).size();
    } else if (take("(")) {
      piece.group = read_pieces(depth + 1);
      if (!take(")")) fail(piece.place, "this `(` is never closed", "add a `)`");
    } else if (!take("ε") && !take("λ")) {
      fail(piece.place,
           fmt::format("{} is not in the alphabet {}", code(first_character(rest())),
                       shown(alphabet_)),
           "write symbols with exponents, as in `0^p 1^(p+1)`; arithmetic in an exponent needs "
           "brackets");
    }
    return piece;
  }

  void read_exponent(PatternPiece& piece) {
    std::string raised;
    const Place place = here();
    while (const auto plain = lowered(first_character(rest()))) {
      raised += *plain;
      at_ += first_character(rest()).size();
    }
    if (!raised.empty()) {
      piece.exponent = parse_expression({raised, place});
    } else if (take("^R") || take("^{R}") || take("ᴿ")) {
      piece.is_reversed = true;
    } else if (take("^")) {
      const std::size_t begin = at_;
      at_ += exponent_length();
      piece.exponent = parse_expression(line_, begin, at_);
    }
  }

  /// A bare exponent is one letter or a number, so that `a^pb^p` is aᵖbᵖ.
  std::size_t exponent_length() const {
    const std::string_view text = rest();
    std::size_t length = std::min(text.find_first_not_of("0123456789"), text.size());
    if (length > 1 && length < text.size() && text[length] == '^') {
      fail(here(), "these digits could all be the exponent, or the last could be a symbol",
           "use braces or a space, as in `0^{2} 1^{3}`");
    }
    const std::size_t opener = text.starts_with("next_prime(") ? text.find('(') : 0;
    if (opener < text.size() && is_one_of(text[opener], "({")) {
      const auto bracketed = bracketed_length(text.substr(opener));
      if (!bracketed) fail(here(), "this bracket is never closed", "close it");
      length = opener + *bracketed;
    } else if (length == 0 && !text.empty() && is_letter(text[0])) {
      length = 1;
    } else if (length == 0) {
      fail(here(), "`^` needs an exponent", "write a name, a number, or arithmetic in brackets");
    }
    return std::min(text.find_first_not_of('!', length), text.size());
  }

  Token line_;
  const Alphabet& alphabet_;
  const Strings& words_;
  std::size_t at_ = 0;
};

}  // namespace

WordPattern read_word_pattern(const Token& text, const Alphabet& alphabet, const Strings& words,
                              Notes& notes) {
  check_line_length(text);
  refuse_cut_text(text, alphabet);
  return PatternReader(without_lookalikes(text, alphabet.names(), notes), alphabet, words)
      .read_all();
}

std::vector<const Expression*> exponents_of(const WordPattern& pattern) {
  std::vector<const Expression*> all;
  for (const PatternPiece& piece : pattern) {
    std::ranges::copy(exponents_of(piece.group), std::back_inserter(all));
    if (piece.exponent) all.push_back(&*piece.exponent);
  }
  return all;
}

void add_constants(const WordPattern& pattern, std::set<Integer>& constants, const Budget& budget) {
  constants.insert(pattern.size());
  for (const PatternPiece& piece : pattern) {
    add_constants(piece.group, constants, budget);
    if (piece.exponent) add_constants(*piece.exponent, constants, budget);
  }
}

LongWord base_of(const PatternPiece& piece, const Bindings& bindings, const Alphabet& alphabet,
                 const Budget& budget) {
  LongWord base = piece.word.empty() ? instantiate(piece.group, bindings, alphabet, budget)
                                     : bindings.words.at(piece.word);
  if (piece.symbol) base.append(*piece.symbol, 1);
  budget.spend(16 + (8 * base.runs().size()));
  return piece.is_reversed ? base.reversed() : base;
}

LongWord instantiate(const WordPattern& pattern, const Bindings& bindings, const Alphabet& alphabet,
                     const Budget& budget) {
  LongWord word;
  for (const PatternPiece& piece : pattern) {
    const Integer times =
        piece.exponent ? evaluate_number(*piece.exponent, bindings, alphabet, budget) : Integer(1);
    if (times < 0) throw Undefined("the negative exponent " + number_text(times));
    word.append(base_of(piece, bindings, alphabet, budget), budget, times);
  }
  return word;
}

}  // namespace nerode::grader
