# A made-up example: every answer is right.
answers:
  two-as:
    start: a0b0
    accept: [a2b2]
    transitions:
      a0b0: {a: a1b0, b: a0b1}
      a0b1: {a: a1b1, b: a0b2}
      a0b2: {a: a1b2, b: a0b2}
      a1b0: {a: a2b0, b: a1b1}
      a1b1: {a: a2b1, b: a1b2}
      a1b2: {a: a2b2, b: a1b2}
      a2b0: {a: dead, b: a2b1}
      a2b1: {a: dead, b: a2b2}
      a2b2: {a: dead, b: a2b2}
      dead: {a: dead, b: dead}
  even-as:
    start: even
    accept: [even]
    transitions:
      even: {a: owes1, b: even}
      owes1: {a: dead, b: odd}
      odd: {a: owes2, b: odd}
      owes2: {a: dead, b: even}
      dead: {a: dead, b: dead}
  no-ab:
    start: bs
    accept: [bs, as]
    transitions:
      bs: {a: as, b: bs}
      as: {a: as, b: dead}
      dead: {a: dead, b: dead}
  digit-sum:
    start: zero
    accept: [zero]
    transitions:
      zero: {0: zero, 1: one, 2: two}
      one: {0: one, 1: two, 2: zero}
      two: {0: two, 1: zero, 2: one}
  either:
    start: (even, x)
    accept: ["(even, x)", "(even, y)", "(odd, y)"]
    transitions:
      (even, x): {a: "(odd, x)", b: "(even, y)"}
      (even, y): {a: "(odd, x)", b: "(even, y)"}
      (odd, x): {a: "(even, x)", b: "(odd, y)"}
      (odd, y): {a: "(even, x)", b: "(odd, y)"}
