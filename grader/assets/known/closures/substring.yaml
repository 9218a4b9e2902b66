# Cut any word from each end.
left_quotient(right_quotient(<1>, Σ*), Σ*)
