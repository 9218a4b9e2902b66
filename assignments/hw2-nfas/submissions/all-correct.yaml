# A made-up example: every answer is right.
answers:
  third-last:
    start: wait
    accept: [three]
    transitions:
      wait: {0: wait, 1: [wait, one]}
      one: {0: two, 1: two}
      two: {0: three, 1: three}
  two-parts:
    start: s
    accept: [odd]
    transitions:
      s: {0: half}
      half: {0: whole, 1: whole}
      whole: {0: half, 1: half, ε: t}
      t: {1: odd}
      odd: {0: even, 1: even}
      even: {0: odd, 1: odd}
  subsets:
    start: "{q0}"
    accept: ["{q0, q1, q2}", "{q0, q2}"]
    transitions:
      "{q0}": {0: "{q0}", 1: "{q0, q1, q2}"}
      "{q0, q1, q2}": {0: "{q0, q2}", 1: "{q0, q1, q2}"}
      "{q0, q2}": {0: "{q0}", 1: "{q0, q1, q2}"}
  smallest:
    start: ab
    accept: [de]
    transitions:
      ab: {0: ab, 1: c}
      c: {0: ab, 1: de}
      de: {0: de, 1: de}
