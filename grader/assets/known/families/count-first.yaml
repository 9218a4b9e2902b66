# Count each <0>, modulo <k>.
for: {r: 0..<k>-1, d: Σ}
start: [0]
accept: [0]
transitions:
  - r -<0>-> (r + 1) mod <k>
  - r -d-> r if d != <0>
