// The domains of the course. Each argument bounds the random values; the small values that are
// tried exhaustively are bounded by the number of cases instead.
#pragma once

#include <nerode/engine/nfa.hpp>
#include <nerode/engine/regex.hpp>
#include <nerode/engine/transducer.hpp>
#include <nerode/properties/domain.hpp>

namespace nerode::properties {

/// Complete and partial, with unreachable and equivalent states among them.
Domain<Dfa> dfas(std::size_t max_states = 8);
Domain<Dfa> complete_dfas(std::size_t max_states = 8);
/// Complete, and mostly chains, lassos and tries, with sinks and unreachable parts. They show a
/// construction that looks only a few steps ahead. The two above have some of them too.
Domain<Dfa> sparse_dfas(std::size_t max_states = 12);
/// With ε-moves and ε-cycles, and with one start, several or none.
Domain<Nfa> nfas(std::size_t max_states = 6);

/// The size of a regex is its number of nodes.
Domain<Regex> regexes(std::size_t max_size = 20);
/// With ∩, complement and reversal too.
Domain<Regex> extended_regexes(std::size_t max_size = 14);
/// Regexes, of which the small ones all have different languages, so that those go further.
Domain<Regex> languages(std::size_t max_size = 12);

/// They read and write the case's alphabet, with choices, and with ε on either side.
Domain<Transducer> transducers(std::size_t max_states = 4);

Domain<Word> words(std::size_t max_length = 12);
/// Short lists of short words. `nerode` reads one back as a finite language.
Domain<std::vector<Word>> word_lists(std::size_t max_words = 5, std::size_t max_length = 4);
/// From 0 to `most`.
Domain<std::size_t> numbers(std::size_t most);

}  // namespace nerode::properties
