# A made-up example. A second file answers this problem differently, so a person must choose.
start: zero
accept: [zero]
transitions:
  zero: {0: zero, 1: one, 2: two}
  one: {0: one, 1: two, 2: zero}
  two: {0: two, 1: zero, 2: one}
