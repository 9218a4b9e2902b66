# Count the symbols, modulo <k>.
for: {r: 0..<k>-1, d: Σ}
start: [0]
accept: [0]
transitions:
  - r -d-> (r + 1) mod <k>
