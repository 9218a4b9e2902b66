// Words, lists of words, and numbers.
#include <algorithm>
#include <cmath>
#include <nerode/properties/domains.hpp>
#include <nerode/properties/yaml.hpp>

#include "tiers.hpp"

namespace nerode::properties {
namespace {

using WordList = std::vector<Word>;

/// Every list of `length` items, with repeats.
template <typename T>
std::vector<std::vector<T>> all_lists(const std::vector<T>& items, std::size_t length) {
  std::vector<std::vector<T>> lists;
  std::vector<std::size_t> digits(length);
  do {
    std::vector<T>& list = lists.emplace_back();
    std::transform(digits.rbegin(), digits.rend(), std::back_inserter(list),
                   [&](std::size_t digit) { return items.at(digit); });
  } while (count_up(digits, items.size()));
  return lists;
}

std::vector<Tier<Word>> word_tiers(const Alphabet& alphabet, std::size_t limit,
                                   std::size_t max_length) {
  Word symbols;
  for (const Symbol a : alphabet.symbols())
    symbols.push_back(a);
  TierList<Word> list(limit);
  for (std::size_t length = 0;
       length <= (symbols.empty() ? 0 : max_length) && list.fits(std::pow(symbols.size(), length));
       ++length) {
    list.add("words of " + up_to(length, "symbol"), all_lists(symbols, length));
  }
  return list.tiers();
}

Word draw_word(Dice& dice, const Alphabet& alphabet, std::size_t length) {
  Word word(alphabet.size() == 0 ? 0 : length);
  std::ranges::generate(word, [&] { return to_symbol(dice.below(alphabet.size())); });
  return word;
}

/// Drops one item, or shrinks one.
template <typename T, typename Shrink>
std::vector<std::vector<T>> shrink_list(const std::vector<T>& list, const Shrink& shrink_item) {
  std::vector<std::vector<T>> simpler;
  for (std::size_t i = 0; i < list.size(); ++i) {
    std::vector<T>& shorter = simpler.emplace_back(list);
    shorter.erase(shorter.begin() + static_cast<std::ptrdiff_t>(i));
  }
  for (std::size_t i = 0; i < list.size(); ++i)
    for (const T& item : shrink_item(list[i]))
      simpler.emplace_back(list)[i] = item;
  return simpler;
}

template <typename T>
std::vector<T> all_below(T value) {
  std::vector<T> lower;
  for (const T candidate : IdRange<T>(value))
    lower.push_back(candidate);
  return lower;
}

std::vector<Word> shrink_word(const Word& word) { return shrink_list(word, all_below<Symbol>); }

Word word_without_symbol(Word word, Symbol dropped, const Alphabet& /*narrow*/) {
  std::erase(word, dropped);
  std::ranges::transform(word, word.begin(), [&](Symbol a) { return renumbered(a, dropped); });
  return word;
}

std::string show_words(const WordList& words, const Alphabet& alphabet) {
  std::vector<std::string> spelt;
  for (const Word& word : words)
    spelt.push_back(alphabet.spell(word));
  return "alphabet: " + yaml_list(alphabet.names()) + "\nwords: " + yaml_list(spelt) + "\n";
}

}  // namespace

std::size_t Dice::scaled(std::size_t least, std::size_t most) {
  const std::size_t reach = (((most - least) * std::min<std::size_t>(size_ + 30, 100)) + 99) / 100;
  const std::size_t first = below(reach + 1);
  return least + std::max(first, below(reach + 1));
}

Domain<Word> words(std::size_t max_length) {
  return {
      [=](const Alphabet& sigma, std::size_t limit) {
        return word_tiers(sigma, limit, max_length);
      },
      [=](Dice& dice, const Alphabet& sigma) {
        return draw_word(dice, sigma, dice.scaled(0, max_length));
      },
      shrink_word,
      [](const Word& word, const Alphabet& sigma) { return show_words({word}, sigma); },
      word_without_symbol,
  };
}

Domain<WordList> word_lists(std::size_t max_words, std::size_t max_length) {
  Domain<WordList> domain;
  domain.enumerate = [=](const Alphabet& alphabet, std::size_t limit) {
    const std::size_t length = std::min<std::size_t>(max_length, 2);
    const WordList items = words_up_to(alphabet, length);
    TierList<WordList> list(limit);
    for (std::size_t n = 0; n <= max_words && list.fits(std::pow(items.size(), n)); ++n) {
      list.add("lists of " + up_to(n, "word") + " of " + up_to(length, "symbol"),
               all_lists(items, n));
    }
    return list.tiers();
  };
  domain.draw = [=](Dice& dice, const Alphabet& alphabet) {
    WordList list(dice.scaled(0, max_words));
    std::ranges::generate(list,
                          [&] { return draw_word(dice, alphabet, dice.below(max_length + 1)); });
    return list;
  };
  domain.shrink = [](const WordList& list) { return shrink_list(list, shrink_word); };
  domain.show = show_words;
  domain.without_symbol = [](WordList list, Symbol dropped, const Alphabet& narrow) {
    for (Word& word : list)
      word = word_without_symbol(word, dropped, narrow);
    return list;
  };
  return domain;
}

Domain<std::size_t> numbers(std::size_t most) {
  Domain<std::size_t> domain;
  domain.enumerate = [=](const Alphabet&, std::size_t limit) {
    TierList<std::size_t> list(limit);
    for (std::size_t n = 0; n <= most && list.fits(1); ++n)
      list.add("numbers up to " + std::to_string(n), {n});
    return list.tiers();
  };
  domain.draw = [=](Dice& dice, const Alphabet&) { return dice.below(most + 1); };
  domain.shrink = [](std::size_t n) {
    std::vector<std::size_t> lower;
    for (std::size_t gap = n; gap > 0; gap /= 2)
      lower.push_back(n - gap);
    return lower;
  };
  domain.show = [](std::size_t n, const Alphabet&) { return std::to_string(n) + "\n"; };
  domain.without_symbol = [](std::size_t n, Symbol, const Alphabet&) { return n; };
  return domain;
}

}  // namespace nerode::properties
