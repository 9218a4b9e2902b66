// DFAs, complement and the product.
#include "chapters.hpp"

namespace nerode::properties {
namespace {

Check starts_in_both_starts(const Dfa& m1, const Dfa& m2) {
  const ProductDfa both = product_construction(m1, m2, BooleanOp::intersection);
  return both.pairs[both.dfa.start()] == std::pair(m1.start(), m2.start());
}

/// With the base case, this is the induction that δ*((s1, s2), w) = (δ1*(s1, w), δ2*(s2, w)).
Check moves_in_lockstep(const Dfa& m1, const Dfa& m2) {
  const ProductDfa both = product_construction(m1, m2, BooleanOp::intersection);
  return for_each(both.dfa.states(), [&](State pair) {
    return for_each(m1.alphabet().symbols(), [&](Symbol a) {
      const auto [p, q] = both.pairs[pair];
      return both.pairs.at(both.dfa.next(pair, a)) == std::pair(m1.next(p, a), m2.next(q, a));
    });
  });
}

Check accepts_when_both_accept(const Dfa& m1, const Dfa& m2) {
  return agrees(product(m1, m2, BooleanOp::intersection), def::both(def::of(m1), def::of(m2)));
}

Theorem product_theorem(std::string name, std::string statement, BooleanOp op,
                        bool (*rule)(bool, bool)) {
  return theorem(std::move(name), std::move(statement))
      .for_all("M1", dfas(), "M2", dfas())
      .conclude([=](const Dfa& m1, const Dfa& m2) {
        return agrees(product(m1, m2, op), [rule, l1 = def::of(m1), l2 = def::of(m2)](auto w) {
          return rule(l1(w), l2(w));
        });
      });
}

/// The same machine with its first symbol renamed, so that two alphabets overlap only in part.
Dfa with_new_first_symbol(const Dfa& m) {
  std::vector<std::string> names = m.alphabet().names();
  names.front() = "x";
  return {Alphabet(names), m.table(), m.start(), m.accepting()};
}

/// A word over a larger alphabet belongs if it spells a word that the machine accepts.
def::Language read_by_names(const Dfa& m, const Alphabet& larger) {
  return [=, language = def::of(m)](def::WordView w) {
    const auto own = m.alphabet().read(larger.spell({w.begin(), w.end()}));
    return own && language(*own);
  };
}

Check joins_alphabets(const Dfa& m1, const Dfa& other) {
  const Dfa m2 = with_new_first_symbol(other);
  const Dfa either = product(m1, m2, BooleanOp::union_of);
  return exactly(either.alphabet().size(), m1.alphabet().size() + 1) &&
         agrees(either, def::either(read_by_names(m1, either.alphabet()),
                                    read_by_names(m2, either.alphabet())));
}

}  // namespace

Chapter product_theorems() {
  return {
      theorem("run-concatenation", "δ*(q, xy) = δ*(δ*(q, x), y)")
          .for_all("M", dfas(), "x", words(), "y", words())
          .step("base: δ*(q, ε) = q",
                [](const Dfa& m, const Word&, const Word&) {
                  return for_each(m.states(), [&](State q) { return run(m, q, {}) == q; });
                })
          .step("induction: δ*(s, xa) = δ(δ*(s, x), a)",
                [](const Dfa& m, const Word& x, const Word&) {
                  return for_each(m.alphabet().symbols(), [&](Symbol a) {
                    return run(m, m.start(), concatenate(x, {a})) == m.next(trace(m, x).back(), a);
                  });
                })
          .conclude([](const Dfa& m, const Word& x, const Word& y) {
            return for_each(m.states(), [&](State q) {
              return run(m, q, concatenate(x, y)) == run(m, run(m, q, x), y);
            });
          }),

      theorem("completion", "A dead state completes a DFA and keeps its language")
          .for_all("M", dfas())
          .step("no transition is missing", [](const Dfa& m) { return complete(m).is_complete(); })
          .step("one state is added, and only if it is needed",
                [](const Dfa& m) {
                  return exactly(complete(m).size(), m.size() + (m.is_complete() ? 0 : 1));
                })
          .conclude([](const Dfa& m) { return agrees(complete(m), def::of(m)); }),

      theorem("complement", "Completing M and swapping its accepting states gives Σ* − L(M)")
          .for_all("M", dfas())
          .conclude([](const Dfa& m) { return agrees(complement(m), def::outside(def::of(m))); }),

      theorem("complement-size", "The complement of a complete DFA has the same number of states")
          .for_all("M", complete_dfas())
          .conclude([](const Dfa& m) { return exactly(complement(m).size(), m.size()); }),

      theorem("complement-involution", "¬¬L = L")
          .for_all("L", dfas())
          .step("on the DFA",
                [](const Dfa& m) { return same_language(complement(complement(m)), m); })
          .conclude(),

      theorem("product-intersection", "L(M1 × M2) = L(M1) ∩ L(M2)")
          .for_all("M1", dfas(), "M2", dfas())
          .step("lockstep, base: δ*((s1, s2), ε) = (s1, s2)", starts_in_both_starts)
          .step("lockstep, induction: δ((p, q), a) = (δ1(p, a), δ2(q, a))", moves_in_lockstep)
          .conclude(accepts_when_both_accept),

      product_theorem("product-union", "With A1 × Q2 ∪ Q1 × A2 accepting, M1 × M2 gives L1 ∪ L2",
                      BooleanOp::union_of, [](bool a, bool b) { return a || b; }),
      product_theorem("product-difference", "With A1 × (Q2 − A2) accepting, M1 × M2 gives L1 − L2",
                      BooleanOp::difference, [](bool a, bool b) { return a && !b; }),
      product_theorem("product-symmetric-difference",
                      "Accepting where exactly one side does, M1 × M2 gives L1 ⊕ L2",
                      BooleanOp::symmetric_difference, [](bool a, bool b) { return a != b; }),

      theorem("product-size", "The product of complete DFAs has at most |Q1| · |Q2| states")
          .for_all("M1", complete_dfas(), "M2", complete_dfas())
          .conclude([](const Dfa& m1, const Dfa& m2) {
            return at_most(product(m1, m2, BooleanOp::intersection).size(), m1.size() * m2.size());
          }),

      theorem("product-two-alphabets", "Over Σ1 ∪ Σ2, the product still gives L1 ∪ L2")
          .for_all("M1", dfas(), "M2", dfas())
          .conclude(joins_alphabets),

      theorem("de-morgan", "L1 ∩ L2 = ¬(¬L1 ∪ ¬L2)")
          .for_all("L1", dfas(), "L2", dfas())
          .step("by products of the DFAs",
                [](const Dfa& m1, const Dfa& m2) {
                  return same_language(
                      product(m1, m2, BooleanOp::intersection),
                      complement(product(complement(m1), complement(m2), BooleanOp::union_of)));
                })
          .conclude(),
  };
}

}  // namespace nerode::properties
