# A made-up example: a state's name is misspelt, and the second answer is left out.
answers:
  even-zeros:
    states: [even, odd]
    start: even
    accept: [even]
    transitions:
      even: {0: odd, 1: even}
      odd: {0: evn, 1: odd}
