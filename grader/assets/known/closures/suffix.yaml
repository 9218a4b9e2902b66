# Cut any word from the left.
left_quotient(<1>, Σ*)
