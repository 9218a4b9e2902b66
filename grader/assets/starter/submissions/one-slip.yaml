# A made-up example: one transition is wrong, and the regex allows nothing after the 11.
answers:
  even-zeros:
    start: even
    accept: [even]
    transitions:
      even: {0: odd, 1: even}
      odd: {0: even, 1: even}
  has-11: "(0+1)*110"
