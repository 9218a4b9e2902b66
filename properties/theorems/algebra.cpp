// Kleene algebra: the laws of +, concatenation and star.

#include "chapters.hpp"

namespace nerode::properties {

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

      theorem("star-of-empty-set", "∅* = {ε} and (R∅)* = {ε}")
          .for_all("R", regexes(3))
          .step("empty(R∅)")
          .conclude(),

      theorem("star-induction-left", "If RX ⊆ X then R*X ⊆ X")
          .for_all("R", regexes(4), "X", regexes(8))
          .assume("RX ⊆ X")
          .conclude(),

      theorem("star-induction-right", "If XR ⊆ X then XR* ⊆ X")
          .for_all("R", regexes(4), "X", regexes(8))
          .assume("XR ⊆ X")
          .conclude(),

      theorem("arden", "If ε ∉ R, then X = RX + S if and only if X = R*S")
          .for_all("R", regexes(6), "S", regexes(6), "X", regexes(8))
          .assume("ε ∉ R")
          .step("R*S = R(R*S) + S")
          .conclude(),
  };
}

}  // namespace nerode::properties
