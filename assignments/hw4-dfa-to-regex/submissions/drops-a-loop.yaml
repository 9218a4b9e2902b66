# A made-up example: one edge of the first rip lacks the loop. The later rips follow from it.
answers:
  rips:
    steps:
      - rip: r1
        edges:
          r0 -> r0: 12 + 0
          r0 -> r2: 10*1 + 2
          r2 -> r0: 20*2 + 1
          r2 -> r2: 20*1 + 0
      - rip: r2
        edges:
          r0 -> r0: (10*1 + 2)(20*1 + 0)*(20*2 + 1) + 12 + 0
      - rip: r0
        edges:
          start -> end: ((10*1 + 2)(20*1 + 0)*(20*2 + 1) + 12 + 0)*
  multiples: "(0 + 1(00)*1)*"
