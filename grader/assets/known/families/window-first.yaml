# Keep the last <k> symbols, as the bits of a number.
for: {r: 0..2^<k>-1, d: Σ}
start: [0]
accept: [r if r >= 2^(<k>-1)]
transitions:
  - r -<0>-> (2*r + 1) mod 2^<k>
  - r -d-> (2*r) mod 2^<k> if d != <0>
