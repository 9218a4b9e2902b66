# A made-up example: the other candidate, which counts digits instead of adding them.
start: zero
accept: [zero]
transitions:
  zero: {"0,1,2": one}
  one: {"0,1,2": two}
  two: {"0,1,2": zero}
