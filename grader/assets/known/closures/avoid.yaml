# Take away the words that have such a substring.
<1> - Σ* <2> Σ*
