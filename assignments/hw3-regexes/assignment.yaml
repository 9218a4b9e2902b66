title: "Homework 3: Regexes"
alphabet: [a, b]
problems:
  - id: warm-up
    prompt: Give two words that match (ε + ab*)(a + ∅*), and two that do not.
    type: words
    points: 4
    reference: "(ε + ab*)(a + ∅*)"

  - id: alike
    prompt: Give a regex for the words that start and end with the same symbol.
    type: regex
    points: 8
    reference: {set: "{ w : for some s in Σ: w starts_with s and w ends_with s }"}
    examples: {accept: [a, abba], reject: ["", ab]}

  - id: no-baba
    prompt: Give a regex for the words that do not contain baba.
    type: regex
    points: 10
    reference: {set: "{ w : not (w contains baba) }"}
    examples: {accept: ["", bab, baabab], reject: [baba, abbabab]}

  - id: two-as
    prompt: Give a regex for the words with exactly two a's.
    type: regex
    points: 8
    reference: {set: "{ w : count(a, w) = 2 }"}

samples:
  all-correct: {warm-up: correct, alike: correct, no-baba: correct, two-as: correct}
  edge-cases: {warm-up: wrong, alike: wrong, no-baba: breaks_rule, two-as: unreadable}
