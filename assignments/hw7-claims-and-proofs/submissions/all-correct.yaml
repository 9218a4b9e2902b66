# A made-up example.
answers:
  star-of-meet: {holds: false, A: "0", B: "00"}
  sliding: {holds: true}
  commuting: {A: "(00)*", B: "0"}
  always-regular: [a, c]
  ends-01:
    start: none
    accept: [both]
    transitions:
      none: {0: zero, 1: none}
      zero: {0: zero, 1: both}
      both: {0: zero, 1: none}
    meanings:
      none: otherwise
      zero: w ends_with 0
      both: w ends_with 01
  even-sum: {regular: true, proof: "(00)*(01+ε)(11)*"}
  twice: {regular: false, proof: {prefix: "0^i", suffix: "1^(2*i)"}}
  least-p: 4
  four-states: ["00", "01", "10", "11"]
  no-prefix: L - L Σ Σ*
