# A made-up example: each construction looks right, and is not.
answers:
  flip:
    for: {q: Q, a: Σ}
    start: [s]
    accept: [q if q not in A]
    transitions:
      - q -a-> δ(q, a)
  reverse: {empty: ∅, epsilon: ε, symbol: a, union: f(R1) + f(R2), concat: f(R1) f(R2), star: f(R1)*}
  prefix:
    for: {q: Q, r: Q, a: Σ}
    start: [s]
    accept: [q if q in A]
    transitions:
      - q -a-> δ(q, a)
      - q -ε-> r if reaches(q, r) and r in A
  cycle:
    for: {q: Q, a: Σ}
    start: ["(q, before)"]
    accept: ["(q, after)"]
    transitions:
      - (q, before) -a-> (δ(q, a), before)
      - (q, before) -ε-> (s, after) if q in A
      - (q, after) -a-> (δ(q, a), after)
  has-a-part:
    for: {p: Q1, q: Q2, a: Σ}
    start: ["(s1, s2)"]
    accept: ["(p, q) if p in A1 and q in A2"]
    transitions:
      - (p, q) -a-> (δ1(p, a), δ2(q, a))
  halves:
    for: {p: Q, a: Σ, b: Σ}
    start: ["(s, r) if r in A"]
    accept: ["(p, p)"]
    transitions:
      - (p, δ(r, b)) -a-> (δ(p, a), r)
