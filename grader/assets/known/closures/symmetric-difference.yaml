# Take the words that are in one and not in the other.
(<1> - <2>) ∪ (<2> - <1>)
