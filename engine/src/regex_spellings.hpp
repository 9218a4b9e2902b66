// The ways in which the signs of a regex are spelt.
#pragma once

#include <array>
#include <nerode/engine/regex_syntax.hpp>

namespace nerode {

using TokenKind = RegexToken::Kind;

struct Spelling {
  std::string_view text;
  TokenKind kind;
};

inline constexpr auto operator_spellings = std::to_array<Spelling>({
    {"|", TokenKind::union_of},
    {"∪", TokenKind::union_of},
    {"⋃", TokenKind::union_of},
    {"∣", TokenKind::union_of},
    {"·", TokenKind::concat},
    {"∘", TokenKind::concat},
    {"⋅", TokenKind::concat},
    {"∙", TokenKind::concat},
    {"•", TokenKind::concat},
    {"◦", TokenKind::concat},
    {"∩", TokenKind::intersection},
    {"&", TokenKind::intersection},
    {"~", TokenKind::complement},
    {"¬", TokenKind::complement},
    {"ᴿ", TokenKind::reversal},
    {"(?:", TokenKind::open},
    {"(", TokenKind::open},
    {")", TokenKind::close},
});

inline constexpr auto latex_spellings = std::to_array<Spelling>({
    {"varepsilon", TokenKind::empty_word}, {"epsilon", TokenKind::empty_word},
    {"lambda", TokenKind::empty_word},     {"Lambda", TokenKind::empty_word},
    {"emptyset", TokenKind::empty_set},    {"varnothing", TokenKind::empty_set},
    {"eps", TokenKind::empty_word},        {"empty", TokenKind::empty_set},
    {"phi", TokenKind::empty_set},         {"varphi", TokenKind::empty_set},
    {"Phi", TokenKind::empty_set},         {"Sigma", TokenKind::symbols},
    {"bigcup", TokenKind::union_of},       {"vert", TokenKind::union_of},
    {"textbar", TokenKind::union_of},      {"vee", TokenKind::union_of},
    {"lor", TokenKind::union_of},          {"cup", TokenKind::union_of},
    {"mid", TokenKind::union_of},          {"cap", TokenKind::intersection},
    {"cdot", TokenKind::concat},           {"circ", TokenKind::concat},
    {"neg", TokenKind::complement},        {"ast", TokenKind::repeat},
    {"star", TokenKind::repeat},
});

/// These give way to a symbol of the same spelling.
inline constexpr auto constant_spellings = std::to_array<Spelling>({
    {"ε", TokenKind::empty_word},
    {"ϵ", TokenKind::empty_word},
    {"λ", TokenKind::empty_word},
    {"∅", TokenKind::empty_set},
    {"Σ", TokenKind::symbols},
    {"∑", TokenKind::symbols},
});

/// Likewise, and each is accepted with a note. A longer spelling stands before its prefixes.
inline constexpr auto stand_in_spellings = std::to_array<Spelling>({
    {"epsilon", TokenKind::empty_word},
    {"eps", TokenKind::empty_word},
    {"lambda", TokenKind::empty_word},
    {"e", TokenKind::empty_word},
    {"$", TokenKind::empty_word},
    {"!", TokenKind::empty_word},
    {"Λ", TokenKind::empty_word},
    {"Ɛ", TokenKind::empty_word},
    {"ɛ", TokenKind::empty_word},
    {"𝜀", TokenKind::empty_word},
    {"𝜖", TokenKind::empty_word},
    {"Φ", TokenKind::empty_set},
    {"φ", TokenKind::empty_set},
    {"ϕ", TokenKind::empty_set},
    {"Ø", TokenKind::empty_set},
    {"ø", TokenKind::empty_set},
    {"⌀", TokenKind::empty_set},
    {"U", TokenKind::union_of},
});

inline constexpr std::array<std::string_view, 10> superscript_digits{"⁰", "¹", "²", "³", "⁴",
                                                                     "⁵", "⁶", "⁷", "⁸", "⁹"};

}  // namespace nerode
