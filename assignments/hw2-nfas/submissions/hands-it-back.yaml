# A made-up example: these are the given automata, unchanged.
answers:
  subsets:
    start: q0
    accept: [q2]
    transitions:
      q0: {0: q0, 1: [q0, q1]}
      q1: {0: q2, ε: q2}
  smallest:
    start: a
    accept: [d, e]
    transitions:
      a: {0: b, 1: c}
      b: {0: b, 1: c}
      c: {0: b, 1: d}
      d: {0: e, 1: d}
      e: {0: e, 1: d}
