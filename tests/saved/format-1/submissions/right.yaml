# A made-up example: every answer is right.
answers:
  dfa: {states: [even, odd], start: even, accept: [even], transitions: {even: {0: odd, 1: even}, odd: {0: even, 1: odd}}}
  nfa:
    start: a
    accept: [d]
    transitions: [[a, 0, [a, b]], [a, 1, a], [b, 1, c], [c, ε, d]]
  regex: "0{1,}1 & ~(11)"
  rules:
    for: {q: Q, a: Σ}
    start: [q if q in A]
    accept: [s]
    transitions:
      - δ(q, a) -a-> q
  table: {empty: ∅, epsilon: ε, symbol: {0: 1, 1: 0}, union: f(R1) + f(R2), concat: f(R1) f(R2), star: f(R1)*}
  split: {x: "0", y: "10", z: "101"}
  proof: {word: "0^p 1^p", pump: 1 + p!/k, from: 2}
  fooling: {prefix: "0^i 1", suffix: "1 0^i"}
  subset:
    start: "{p}"
    accept: ["{p, q}"]
    transitions:
      "{p}": {0: "{p, q}", 1: "{p}"}
      "{p, q}": {0: "{p, q}", 1: "{p}"}
  product:
    start: (p, x)
    accept: ["(p, x)"]
    transitions:
      (p, x): {0: "(q, x)", 1: "(p, x)"}
      (q, x): {0: "(p, x)", 1: "(q, x)"}
  minimize: {start: p, accept: [q], transitions: {p: {0: q, 1: q}, q: {0: q, 1: q}}}
  elimination:
    steps:
      - {rip: p, edges: {start -> q: "0*1"}}
      - {rip: q, edges: {start -> end: "0*1"}}
  words: {accept: ["1", "001"], reject: [""]}
