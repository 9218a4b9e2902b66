# A made-up example: a misspelt state and an unclosed bracket each cost only their own answer.
answers:
  even-as:
    states: [even, owes1, odd, owes2]
    start: even
    accept: [even]
    transitions:
      even: {a: owes1, b: even}
      owes1: {b: od}
      odd: {a: owes2, b: odd}
      owes2: {b: even}
  no-ab:
    start: bs
    accept: [bs, as
    transitions:
      bs: {a: as, b: bs}
      as: {a: as, b: dead}
      dead: {a: dead, b: dead}
  digit-sum:
    start: zero
    accept: zero
    transitions:
      zero: {0:zero, 1:one, 2:two}
      one: {0:one, 1:two, 2:zero}
      two: {0:two, 1:zero, 2:one}
