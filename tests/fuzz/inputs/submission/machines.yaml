# A made-up example: each answer has one slip.
answers:
  run-it: {states: [{p}, {p}, {p, q}, {p, q, r}, {p, r}, {p, q, r}], accepted: true}
  by-thompson:
    start: s
    accept: [z]
    transitions:
      s: {ε: [u, y]}
      u: {ε: [a, c]}
      a: {0: b}
      c: {1: d}
      b: {ε: [u, y]}
      d: {ε: y}
      y: {0: z}
  starred:
    start: s
    accept: [q]
    transitions:
      s: {ε: p}
      p: {0: p, 1: q}
      q: {ε: p}
  to-regex: 0*1(0+101)*
  from-the-end:
    for: {i: 1..k-1, a: Σ}
    start: [0]
    accept: [k]
    transitions:
      - 0 -0-> 0
      - 0 -1-> 1
      - i -a-> i + 1
  every-branch:
    for: {S: subsets of Q, a: Σ}
    start: ["{s}"]
    accept: ["S if S ∩ A = ∅"]
    transitions:
      - S -a-> E(δ(S, a))
  changes:
    start: a
    transitions:
      a: {0/0: a, 1/1: b}
      b: {0/1: a, 1/0: a}
