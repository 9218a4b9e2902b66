# Guess which <0> is the one, and then count the symbols that follow it.
for: {r: 1..<k>-1, d: Σ}
start: [0]
accept: [<k>]
transitions:
  - 0 -d-> 0
  - 0 -<0>-> 1
  - r -d-> r + 1
