# A made-up example: each answer leaves the adversary a way out.
answers:
  split: {x: "0", y: "1", z: "0101"}
  zeros-ones: {word: "0^{200} 1^{200}", pump: 2}
  palindromes: {word: "(01)^p 0", pump: 2}
  unequal: {word: "0^p 1^(p+1)", pump: 2}
  mirror: {prefix: "0^i", suffix: "0^i"}
