# A made-up example: each answer has one fault.
answers:
  star-of-meet: {holds: false, A: "0", B: "1"}
  sliding: {holds: false, A: "0", B: "1"}
  commuting: {A: "00", B: "0"}
  always-regular: [a, b, c]
  ends-01:
    start: none
    accept: [both]
    transitions:
      none: {0: zero, 1: none}
      zero: {0: zero, 1: both}
      both: {0: zero, 1: none}
    meanings:
      none: w ends_with 11
      zero: w ends_with 0
      both: w ends_with 01
  even-sum: {regular: true, proof: "(00)*(11)*"}
  twice: {regular: true, proof: "0*(11)*"}
  least-p: 2
  four-states: ["", "0", "10", "11"]
  no-prefix: L - L Σ
