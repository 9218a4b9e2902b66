// Kleene algebra: the laws of +, concatenation and star.
#include <nerode/engine/regex_syntax.hpp>

#include "chapters.hpp"

namespace nerode::properties {
namespace {

/// Puts the values for the variables R, S and T into a regex over those three letters.
Regex instance(const Regex& pattern, const std::vector<Regex>& values) {
  return fold<Regex>(pattern, [&](const Regex& node, std::span<Regex> parts) {
    return node.kind() == Regex::Kind::symbol ? values.at(node.symbol())
                                              : Regex::make(node.kind(), parts);
  });
}

Theorem law(std::string name, const std::string& equation) {
  return by_equation(theorem(std::move(name), equation), equation);
}

Check lies_within(const Regex& r, const Regex& s, const Alphabet& sigma) {
  return is_included(to_nfa(r, sigma), to_nfa(s, sigma));
}

}  // namespace

Theorem by_equation(Proof<> opening, std::string_view equation) {
  const Alphabet variables = Alphabet::of("RST");
  const std::size_t sign = equation.find('=');
  const Regex left = parse_regex(equation.substr(0, sign), variables);
  const Regex right = parse_regex(equation.substr(sign + 1), variables);
  const auto holds = [=](const std::vector<Regex>& values, const Alphabet& sigma) {
    return same_language(instance(left, values), instance(right, values), sigma);
  };
  auto with_r = std::move(opening).for_all("R", regexes(10));
  if (equation.find('S') == std::string_view::npos) {
    return std::move(with_r).conclude(
        [=](const Regex& r, const Alphabet& sigma) { return holds({r}, sigma); });
  }
  auto with_s = std::move(with_r).for_all("S", regexes(10));
  if (equation.find('T') == std::string_view::npos) {
    return std::move(with_s).conclude([=](const Regex& r, const Regex& s, const Alphabet& sigma) {
      return holds({r, s}, sigma);
    });
  }
  return std::move(with_s)
      .for_all("T", regexes(10))
      .conclude([=](const Regex& r, const Regex& s, const Regex& t, const Alphabet& sigma) {
        return holds({r, s, t}, sigma);
      });
}

Chapter algebra_theorems() {
  return {
      law("union-identity", "R ∪ ∅ = R"),
      law("union-idempotent", "R + R = R"),
      law("union-commutative", "R + S = S + R"),
      law("union-associative", "(R + S) + T = R + (S + T)"),
      law("concatenation-right-identity", "Rε = R"),
      law("concatenation-left-identity", "εR = R"),
      law("concatenation-right-zero", "R∅ = ∅"),
      law("concatenation-left-zero", "∅R = ∅"),
      law("concatenation-associative", "(RS)T = R(ST)"),
      law("left-distributive", "R(S + T) = RS + RT"),
      law("right-distributive", "(R + S)T = RT + ST"),
      law("star-unfolds-left", "R* = ε ∪ RR*"),
      law("star-unfolds-right", "R* = ε ∪ R*R"),
      law("star-idempotent", "(R*)* = R*"),
      law("star-denesting", "(R + S)* = (R*S)*R*"),
      law("star-sliding", "(RS)*R = R(SR)*"),

      theorem("star-of-empty-set", "∅* = {ε}, however the empty language is written")
          .for_all("R", regexes(3))
          .step("R∅ is empty",
                [](const Regex& r, const Alphabet& sigma) {
                  return is_empty(to_nfa(concatenate(r, Regex::empty_set()), sigma));
                })
          .conclude([](const Regex& r, const Alphabet& sigma) {
            return same_language(star(Regex::empty_set()), Regex::empty_word(), sigma) &&
                   same_language(star(concatenate(r, Regex::empty_set())), Regex::empty_word(),
                                 sigma);
          }),

      theorem("star-induction-left", "If RX ⊆ X then R*X ⊆ X")
          .for_all("R", regexes(4), "X", regexes(8))
          .assume("RX ⊆ X",
                  [](const Regex& r, const Regex& x, const Alphabet& sigma) {
                    return lies_within(concatenate(r, x), x, sigma);
                  })
          .conclude([](const Regex& r, const Regex& x, const Alphabet& sigma) {
            return lies_within(concatenate(star(r), x), x, sigma);
          }),

      theorem("star-induction-right", "If XR ⊆ X then XR* ⊆ X")
          .for_all("R", regexes(4), "X", regexes(8))
          .assume("XR ⊆ X",
                  [](const Regex& r, const Regex& x, const Alphabet& sigma) {
                    return lies_within(concatenate(x, r), x, sigma);
                  })
          .conclude([](const Regex& r, const Regex& x, const Alphabet& sigma) {
            return lies_within(concatenate(x, star(r)), x, sigma);
          }),

      theorem("arden", "If ε ∉ R, then X = RX + S exactly when X = R*S")
          .for_all("R", regexes(6), "S", regexes(6), "X", regexes(8))
          .assume("ε ∉ R",
                  [](const Regex& r, const Regex&, const Regex&) { return !def::of(r)({}); })
          .step("R*S is a solution",
                [](const Regex& r, const Regex& s, const Regex&, const Alphabet& sigma) {
                  const Regex solution = concatenate(star(r), s);
                  return same_language(solution, unite(concatenate(r, solution), s), sigma);
                })
          .conclude([](const Regex& r, const Regex& s, const Regex& x, const Alphabet& sigma) {
            return same_language(x, unite(concatenate(r, x), s), sigma).holds ==
                   same_language(x, concatenate(star(r), s), sigma).holds;
          }),
  };
}

}  // namespace nerode::properties
