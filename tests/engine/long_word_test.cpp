// A word that is kept as runs behaves as the string does.
#include "engine/sets.hpp"

namespace nerode::tests {
namespace {

using logic::LongWord;
using properties::Check;

std::string spelling_of(const LongWord& word) { return word.text(bits(), 10'000); }

TEST(LongWords, AreCutJoinedAndSearchedAsStringsAre) {
  const auto agree = [](const Word& word, std::size_t from, std::size_t size, std::size_t times) {
    const Budget budget;
    const std::string w = bits().spell(word);
    const std::size_t begin = std::min(from, w.size());
    const std::string u = w.substr(begin, size);
    const LongWord whole(word);
    const LongWord part = whole.slice(begin, begin + u.size(), budget);
    LongWord longer = whole.reversed();
    longer.append(part, budget, times);
    const std::string v = backwards(w) + repeated(u, times);
    return Check(spelling_of(part) == u, "slice") && Check(spelling_of(longer) == v, "append") &&
           Check(longer == LongWord(word_of(v)) && longer.length() == v.size(), "the runs") &&
           Check(longer.count(part, budget) == count(u, v), "count") &&
           Check(longer.count(whole, budget) == count(w, v), "count of the whole") &&
           Check(longer.has_subsequence(whole) == is_subsequence(w, v), "has_subsequence");
  };
  EXPECT_TRUE(passes(properties::theorem("runs", "a LongWord is its string")
                         .over(bits())
                         .for_all("w", properties::words(30), "from", properties::numbers(12),
                                  "size", properties::numbers(20), "times", properties::numbers(8))
                         .conclude(agree),
                     {.random_cases = 600, .exhaustive_limit = 0}));
}

TEST(LongWords, AreShownByTheirFirstRunsOnceTheyAreTooLong) {
  EXPECT_EQ(LongWord(word_of("0001")).text(bits(), 4), "0001");
  EXPECT_EQ(LongWord(word_of("0001")).text(bits(), 3), "0^{3} 1");
  const std::string runs = repeated("0 1 ", 11) + "0 1";
  EXPECT_EQ(LongWord(word_of(runs)).text(bits(), 0), runs);
  EXPECT_EQ(LongWord(word_of(runs + "0")).text(bits(), 0), runs + " … (its length is 25)");
}

}  // namespace
}  // namespace nerode::tests
