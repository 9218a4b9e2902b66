# A made-up example: it counts the a's and forgets the b's.
start: none
accept: [two]
transitions:
  - [none, a, one]
  - [none, b, none]
  - [one, a, two]
  - [one, b, one]
  - [two, b, two]
