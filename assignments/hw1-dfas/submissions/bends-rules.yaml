# A made-up example: the languages are right, but the forms are not the ones asked for.
answers:
  even-as: "b*(abb*abb*)*"
  no-ab:
    start: bs
    accept: [bs, as]
    transitions:
      bs: {a: as, b: bs}
      as: {a: as}
  digit-sum:
    start: begin
    accept: [begin, zero]
    transitions:
      begin: {0: zero, 1: one, 2: two}
      zero: {0: zero, 1: one, 2: two}
      one: {0: one, 1: two, 2: zero}
      two: {0: two, 1: zero, 2: one}
