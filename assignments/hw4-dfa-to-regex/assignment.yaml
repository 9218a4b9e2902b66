title: "Homework 4: From DFAs to regexes"
alphabet: [0, 1, 2]
problems:
  - id: rips
    prompt: >
      The given DFA accepts the words whose digits sum to a multiple of 3. Rip its states in any
      order, and give the edges that change each time.
    type: elimination
    points: 15
    given:
      start: r0
      accept: [r0]
      transitions:
        r0: {0: r0, 1: r1, 2: r2}
        r1: {0: r1, 1: r2, 2: r0}
        r2: {0: r2, 1: r0, 2: r1}

  - id: multiples
    prompt: Give a regex for the binary numerals of the multiples of 3. The empty word counts as 0.
    type: regex
    points: 10
    alphabet: [0, 1]
    reference: {set: "{ w : value(w) mod 3 = 0 }"}
    examples: {accept: ["", "11", "1001"], reject: ["1", "111"]}

samples:
  all-correct: {rips: correct, multiples: correct}
  drops-a-loop: {rips: wrong, multiples: wrong}
