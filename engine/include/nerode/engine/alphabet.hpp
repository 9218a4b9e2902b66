// An alphabet gives the symbols their names and their order. "The first word" always means the
// shortest, and among those the earliest in this order.
#pragma once

#include <initializer_list>
#include <memory>
#include <nerode/engine/ids.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace nerode {

class Alphabet {
 public:
  Alphabet();
  /// Throws std::invalid_argument if a name is empty or repeated.
  explicit Alphabet(std::vector<std::string> names);
  /// One symbol for each character: `Alphabet::of("01")`.
  static Alphabet of(std::string_view characters);

  std::size_t size() const { return size_; }
  IdRange<Symbol> symbols() const { return IdRange<Symbol>(size_); }
  const std::vector<std::string>& names() const;
  const std::string& name(Symbol symbol) const { return names().at(symbol); }
  std::optional<Symbol> find(std::string_view name) const;
  /// The longest symbol that `text` starts with.
  std::optional<Symbol> longest_prefix(std::string_view text) const;
  bool has_long_symbols() const;

  /// The word as text. Symbols are joined by spaces if any is longer than one character.
  std::string spell(const Word& word) const;
  /// The inverse of `spell`; the spaces are optional. Nothing if the text is not a word.
  std::optional<Word> read(std::string_view text) const;

  bool operator==(const Alphabet& other) const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
  std::size_t size_ = 0;
};

/// The symbols of `first`, then those that only `second` has.
Alphabet join(const Alphabet& first, const Alphabet& second);

/// Whether `u` comes before `v`: by length, then by alphabet order.
bool comes_before(const Word& u, const Word& v);

/// Every word of at most `length` symbols, in order.
std::vector<Word> words_up_to(const Alphabet& alphabet, std::size_t length);

Word concatenate(Word u, const Word& v);
Word reverse(Word word);

}  // namespace nerode
