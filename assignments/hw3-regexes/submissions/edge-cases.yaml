# A made-up example: it forgets words of one symbol, uses a complement, and leaves a bracket open.
answers:
  warm-up: {accept: [a, ba], reject: [b, aab]}
  alike: "a(a+b)*a + b(a+b)*b"
  no-baba: "~(Σ* baba Σ*)"
  two-as: "b*(ab*ab*"
