# A made-up example: it counts from the wrong end, leaves out ε-moves, and merges too much.
answers:
  third-last:
    start: none
    accept: [rest]
    transitions:
      none: {0: one, 1: one}
      one: {0: two, 1: two}
      two: {1: rest}
      rest: {0: rest, 1: rest}
  two-parts:
    start: s
    accept: [odd]
    transitions:
      s: {0: half}
      half: {0: t, 1: t}
      t: {1: odd}
      odd: {0: even, 1: even}
      even: {0: odd, 1: odd}
  subsets:
    start: {q0}
    accept: [{q0, q2}]
    transitions:
      {q0}: {0: {q0}, 1: {q0, q1}}
      {q0, q1}: {0: {q0, q2}, 1: {q0, q1}}
      {q0, q2}: {0: {q0}, 1: {q0, q1}}
  smallest:
    start: abc
    accept: [de]
    transitions:
      abc: {0: abc, 1: de}
      de: {0: de, 1: de}
