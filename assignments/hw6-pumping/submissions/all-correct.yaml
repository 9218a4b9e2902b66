# A made-up example: every answer is right.
answers:
  split: {x: "", y: "01", z: "0101"}
  zeros-ones: {word: "0^p 1^p", pump: 2}
  palindromes: {word: "0^p 1 0^p", pump: 0}
  unequal: {word: "0^p 1^(p + p!)", pump: 1 + p!/k}
  mirror: {prefix: "0^i 1", suffix: "1 0^i"}
