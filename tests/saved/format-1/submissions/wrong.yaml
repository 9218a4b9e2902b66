# A made-up example: every answer has one slip.
answers:
  dfa: {start: even, accept: [even], transitions: {even: {0: odd, 1: even}, odd: {0: even, 1: even}}}
  nfa:
    start: a
    accept: [c]
    transitions: [[a, 0, [a, b]], [b, 1, c]]
  regex: "0*1"
  rules:
    for: {q: Q, a: Σ}
    start: [q if q in A]
    accept: [s]
    transitions:
      - q -a-> δ(q, a)
  table: {empty: ∅, epsilon: ε, symbol: a, union: f(R1) + f(R2), concat: f(R1) f(R2), star: f(R1)*}
  split: {x: "", y: "0", z: "10101"}
  proof: {word: "0^p 1^p", pump: 1}
  fooling: {prefix: "0^i", suffix: "1"}
  subset:
    start: "{p}"
    accept: ["{p, q}"]
    transitions:
      "{p}": {0: "{p, q}", 1: "{p}"}
      "{p, q}": {0: "{p, q}", 1: "{p, q}"}
  product:
    start: (p, x)
    accept: ["(q, x)"]
    transitions:
      (p, x): {0: "(q, x)", 1: "(p, x)"}
      (q, x): {0: "(p, x)", 1: "(q, x)"}
  minimize: {start: p, accept: [p], transitions: {p: {0: p, 1: p}}}
  elimination:
    steps:
      - {rip: p, edges: {start -> q: "1"}}
      - {rip: q, edges: {start -> end: "1"}}
  words: {accept: ["1", "10"], reject: [""]}
