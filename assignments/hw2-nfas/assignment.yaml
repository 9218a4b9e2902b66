title: "Homework 2: NFAs and subsets"
alphabet: [0, 1]
problems:
  - id: third-last
    prompt: Give an NFA with at most four states for the words whose third symbol from the end is 1.
    type: nfa
    points: 10
    reference: {set: "{ x 1 y : len(y) = 2 }"}
    max_states: 4
    examples: {accept: ["100", "0111"], reject: ["", "11", "1011"]}

  - id: two-parts
    prompt: >
      Give an NFA for the words that split into a part that starts with 0 and has even length,
      followed by a part that starts with 1 and has odd length.
    type: nfa
    points: 10
    reference: {set: "{ x y : x starts_with 0 and even(len(x)) and y starts_with 1 and odd(len(y)) }"}
    examples: {accept: ["001", "01100"], reject: ["01", "000", "0011"]}

  - id: subsets
    prompt: Convert the given NFA to a DFA by the subset construction.
    type: subset
    points: 10
    given:
      start: q0
      accept: [q2]
      transitions:
        q0: {0: q0, 1: [q0, q1]}
        q1: {0: q2, ε: q2}
        q2: {}

  - id: smallest
    prompt: Minimise the given DFA.
    type: minimize
    points: 10
    given:
      start: a
      accept: [d, e]
      transitions:
        a: {0: b, 1: c}
        b: {0: b, 1: c}
        c: {0: b, 1: d}
        d: {0: e, 1: d}
        e: {0: e, 1: d}

samples:
  all-correct: {third-last: correct, two-parts: correct, subsets: correct, smallest: correct}
  forgets-epsilon: {third-last: wrong, two-parts: wrong, subsets: wrong, smallest: wrong}
  hands-it-back: {subsets: breaks_rule, smallest: breaks_rule}
