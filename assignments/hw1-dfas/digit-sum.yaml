# The state is the remainder of the digits read so far.
alphabet: [0, 1, 2]
start: r0
accept: [r0]
transitions:
  r0: {0: r0, 1: r1, 2: r2}
  r1: {0: r1, 1: r2, 2: r0}
  r2: {0: r2, 1: r0, 2: r1}
