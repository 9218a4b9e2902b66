title: "Homework 1: DFAs and products"
alphabet: [a, b]
feedback: hints
problems:
  - id: two-as
    prompt: Give a DFA for the words with exactly two a's and at least two b's.
    type: dfa
    points: 10
    reference: {set: "{ w : count(a, w) = 2 and count(b, w) >= 2 }"}
    examples: {accept: [aabb, babab], reject: ["", aab, aaabb]}

  - id: even-as
    prompt: Give a DFA for the words with an even number of a's, each followed by a b.
    type: dfa
    points: 10
    reference: {set: "{ w : even(count(a, w)) and for all x, y: w = x a y implies y starts_with b }"}
    examples: {accept: ["", b, abab], reject: [ab, aabb, aba]}

  - id: no-ab
    prompt: Give a complete DFA, with at most three states, for the words that do not contain ab.
    type: dfa
    points: 10
    reference: {complement: {contains: ab}}
    complete: true
    max_states: 3
    examples: {accept: ["", bbaa], reject: [ab, baab]}

  - id: digit-sum
    prompt: Give the minimal DFA for the words over {0, 1, 2} whose digits sum to a multiple of 3.
    type: dfa
    points: 10
    alphabet: [0, 1, 2]
    reference: {file: digit-sum.yaml}
    minimal: true
    examples: {accept: ["", "12", "111"], reject: ["1", "22"]}

  - id: either
    prompt: Build the product of the two given DFAs that accepts the union of their languages.
    type: product
    points: 10
    operation: union
    given:
      - start: even
        accept: [even]
        transitions:
          even: {a: odd, b: even}
          odd: {a: even, b: odd}
      - start: x
        accept: [y]
        transitions:
          x: {a: x, b: y}
          y: {a: x, b: y}

samples:
  all-correct: {two-as: correct, even-as: correct, no-ab: correct, digit-sum: correct, either: correct}
  one-slip: {two-as: correct, even-as: wrong, no-ab: correct, digit-sum: wrong, either: wrong}
  bends-rules: {two-as: missing, even-as: breaks_rule, no-ab: breaks_rule, digit-sum: breaks_rule}
  typos: {two-as: missing, even-as: unreadable, no-ab: unreadable, digit-sum: correct}
  file-per-answer: {two-as: wrong, even-as: wrong, no-ab: correct, digit-sum: needs_review}
