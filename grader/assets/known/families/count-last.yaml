# Count each <1>, modulo <k>.
for: {r: 0..<k>-1, d: Σ}
start: [0]
accept: [0]
transitions:
  - r -<1>-> (r + 1) mod <k>
  - r -d-> r if d != <1>
