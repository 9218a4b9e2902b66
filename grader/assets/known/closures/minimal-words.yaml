# Take away the words that have a proper prefix in the language.
<1> - <1> Σ Σ*
