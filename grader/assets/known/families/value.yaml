# Keep the value so far, modulo <k>. One more digit doubles it and adds the digit.
for: {r: 0..<k>-1, d: Σ}
start: [0]
accept: [0]
transitions:
  - r -d-> (2*r + d) mod <k>
