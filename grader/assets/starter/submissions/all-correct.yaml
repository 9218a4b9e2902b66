# A made-up example: both answers are right.
answers:
  even-zeros:
    start: even
    accept: [even]
    transitions:
      even: {0: odd, 1: even}
      odd: {0: even, 1: odd}
  has-11: "(0+1)*11(0+1)*0"
