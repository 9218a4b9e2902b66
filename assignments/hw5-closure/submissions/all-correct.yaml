# A made-up example: every answer is right.
answers:
  flip:
    for: {q: Q, a: Σ}
    start: [s]
    accept: [q if q in A]
    transitions:
      - q -a-> δ(q, 1-a)
  reverse: {empty: ∅, epsilon: ε, symbol: a, union: f(R1) + f(R2), concat: f(R2) f(R1), star: f(R1)*}
  prefix:
    for: {q: Q, r: Q, a: Σ}
    start: [s]
    accept: ["q if reaches(q, r) and r in A"]
    transitions:
      - q -a-> δ(q, a)
  cycle:
    for: {q: Q, r: Q, a: Σ}
    start: ["(q, q, before)"]
    accept: ["(q, q, after)"]
    transitions:
      - (q, r, before) -a-> (q, δ(r, a), before)
      - (q, r, before) -ε-> (q, s, after) if r in A
      - (q, r, after) -a-> (q, δ(r, a), after)
  has-a-part:
    for: {p: Q1, q: Q2, a: Σ}
    start: ["(s1, before)"]
    accept: ["(p, after) if p in A1"]
    transitions:
      - (p, before) -a-> (δ1(p, a), before)
      - (p, before) -ε-> (p, s2)
      - (p, q) -a-> (δ1(p, a), δ2(q, a))
      - (p, q) -ε-> (p, after) if q in A2
      - (p, after) -a-> (δ1(p, a), after)
  halves:
    for: {p: Q, r: Q, a: Sigma, b: Sigma}
    start: ["(s, r) if r in A"]
    accept: ["(p, p)"]
    transitions:
      - (p, delta(r, b)) -a-> (delta(p, a), r)
