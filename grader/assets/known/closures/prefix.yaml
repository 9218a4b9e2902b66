# Cut any word from the right.
right_quotient(<1>, Σ*)
