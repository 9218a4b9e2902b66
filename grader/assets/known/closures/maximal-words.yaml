# Take away the proper prefixes of the words of the language.
<1> - right_quotient(<1>, Σ Σ*)
