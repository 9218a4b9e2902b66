# Saved in format 1, with a problem of every type. Later releases must read this folder as it is.
format: 1
title: Every type
alphabet: [0, 1]
notation: textbook
feedback: repairs
seed: 1
problems:
  - {id: dfa, type: dfa, points: 10, reference: "1*(01*01*)*", max_states: 3, complete: true, minimal: true, rule_credit: 0.25}
  - {id: nfa, type: nfa, points: 4, reference: {ends_with: "01"}, credit: density, examples: {accept: ["01"], reject: [""]}}
  - {id: regex, type: regex, notation: posix, operators: extended, reference: "0+1", credit: all_or_nothing}
  - {id: rules, type: construction, reference: {reverse: L}, assume: reachable, examples: [{L: ["01"], result: ["10"]}]}
  - {id: table, type: regex_construction, reference: {flip: L}}
  - {id: split, type: pumping_split, reference: "(01)*", word: "010101", p: 3}
  - {id: proof, type: pumping_proof, language: {pattern: "0^i 1^j", where: "i = j"}}
  - {id: fooling, type: fooling_set, language: {pattern: "w w^R", words: [w]}}
  - id: subset
    type: subset
    given: {start: p, accept: [q], transitions: {p: {0: [p, q], 1: p}}}
  - id: product
    type: product
    operation: intersection
    given:
      - {start: p, accept: [p], transitions: {p: {0: q, 1: p}, q: {0: p, 1: q}}}
      - {start: x, accept: [x], transitions: {x: {0: x, 1: x}}}
  - id: minimize
    type: minimize
    given: {start: p, accept: [q, r], transitions: {p: {0: q, 1: r}, q: {0: q, 1: r}, r: {0: r, 1: q}}}
  - id: elimination
    type: elimination
    given: {start: p, accept: [q], transitions: {p: {0: p, 1: q}}}
  - {id: words, type: words, reference: "0*1", accept: 2, reject: 1}
samples:
  right: {dfa: correct, words: correct}
