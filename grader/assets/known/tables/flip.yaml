# Swap the two symbols, and keep every operator.
empty: ∅
epsilon: ε
symbol: {0: 1, 1: 0}
union: f(R1) | f(R2)
concat: f(R1) f(R2)
star: f(R1)*
