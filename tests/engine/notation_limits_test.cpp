// What holds of every text of the notation: its limits are exact, and its layout does not matter.
#include "engine/set_writer.hpp"
#include "logic/parser.hpp"

namespace nerode::tests {
namespace {

using Parse = std::function<void(Text)>;

std::string refusal_of(const Parse& parse, Text text) {
  try {
    parse(text);
  } catch (const logic::Error& error) {
    return error.what();
  }
  return "";
}

/// What can stand within itself, and what joins two of it side by side.
struct Nesting {
  std::string opening;
  std::string core;
  std::string closing;
  std::string between;
};

void expect_a_limit_of_100(const Parse& parse, const std::vector<Nesting>& nestings) {
  for (const auto& [opening, core, closing, between] : nestings) {
    const auto nested = [&](std::size_t depth) {
      return repeated(opening, depth) + core + repeated(closing, depth);
    };
    EXPECT_EQ(refusal_of(parse, nested(100)), "") << opening;
    EXPECT_THAT(refusal_of(parse, nested(101)), HasSubstr("limit of 100")) << opening;
    EXPECT_EQ(refusal_of(parse, repeated(nested(1) + between, 120) + core), "") << opening;
  }
}

TEST(NotationLimits, OnlyDepthCountsAndItStopsAt100) {
  expect_a_limit_of_100([](Text text) { logic::parse_formula(text); }, {{"(", "p", ")", " + "},
                                                                        {"f(", "p", ")", " + "},
                                                                        {"-", "p", "", " + "},
                                                                        {"not ", "p", "", " or "},
                                                                        {"p^", "p", "", " + "}});
  expect_a_limit_of_100([](Text text) { logic::parse_word(text, bits(), {}); },
                        {{"(", "0", ")", " "}});
  expect_a_limit_of_100([](Text text) { set_of(text); },
                        {{"(", "0", ")", " "}, {"{", "0", "}", " "}, {"prefix(", "0", ")", " "}});
}

TEST(NotationLimits, WhatWouldTakeLongToReadIsRefused) {
  const Parse parse = [](Text text) { set_of(text); };
  // Each bracket may be round a language or round a condition, so each level is read twice.
  const auto nested = [](std::size_t depth) {
    return repeated("{ w : (", depth) + "0" + repeated(" subset 0) }", depth);
  };
  EXPECT_EQ(refusal_of(parse, nested(7)), "");
  EXPECT_THAT(refusal_of(parse, nested(20)), HasSubstr("limit on nesting"));
  EXPECT_THAT(refusal_of(parse, repeated("~", 200) + "0"), HasSubstr("limit of 100"));
}

TEST(NotationLayout, AnyBlankDoesForASpace) {
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    const std::string text = SetWriter(seed).set();
    const auto tree = [](Text set) { return tree_of(set_of(set, bits(), {{"L", nfa_of("0")}})); };
    for (const char blank : {'\t', '\n'}) {
      std::string other = text;
      std::ranges::replace(other, ' ', blank);
      EXPECT_EQ(tree(blank + other), tree(text)) << text;
    }
  }
  for (Text blank : Texts{"\t", "\n", "\r", "\u00A0"})
    EXPECT_TRUE(parse_regex(repeated(blank, 7) + "0" + blank + "1*", bits()) ==
                parse_regex("01*", bits()));
}

}  // namespace
}  // namespace nerode::tests
