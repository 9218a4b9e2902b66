# Run M backwards: start in its accepting states, turn each arrow round, and accept in its start.
for: {q: Q, a: Σ}
start: [q if q in A]
accept: [s]
transitions:
  - δ(q, a) -a-> q
