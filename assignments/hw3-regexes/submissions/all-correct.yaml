# A made-up example: every answer is right.
answers:
  warm-up: {accept: ["", abba], reject: [b, aab]}
  alike: "a(b*a)* + b(a*b)*"
  no-baba: "a*(b(b + abb)*aaa*)*(ε + b(b + abb)*(ε + a + ab))"
  two-as: "b*ab*ab*"
