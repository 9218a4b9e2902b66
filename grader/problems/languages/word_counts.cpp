#include "problems/languages/word_counts.hpp"

#include <cmath>

namespace nerode::grader {

bool count_each_length(const Gap& gap, std::size_t longest, const Budget& budget,
                       const std::function<void(const WordCounts&)>& visit) {
  WordCounter wrong(gap.errors);
  WordCounter members(gap.reference);
  try {
    for (WordCounts counts{.all = 1}; counts.length <= longest; ++counts.length) {
      counts.wrong = wrong.next(budget);
      counts.members = members.next(budget);
      visit(counts);
      counts.all *= gap.reference.alphabet().size();
    }
  } catch (const BudgetExceeded&) {
    return false;
  }
  return true;
}

double quotient(const Integer& top, const Integer& bottom) {
  if (top.backend().size() == 1 && bottom.backend().size() == 1) {
    return static_cast<double>(*top.backend().limbs()) /
           static_cast<double>(*bottom.backend().limbs());
  }
  const auto leading = [](const Integer& n) {
    const int dropped = n.backend().size() == 1 ? 0 : static_cast<int>(msb(n)) - 63;
    return std::pair(static_cast<double>((n >> dropped).convert_to<std::uint64_t>()), dropped);
  };
  const auto [a, a_dropped] = leading(top);
  const auto [b, b_dropped] = leading(bottom);
  return std::ldexp(a / b, a_dropped - b_dropped);
}

std::string count_text(const Integer& count) {
  constexpr std::size_t most_digits = 15;
  std::string digits = count.str();
  if (digits.size() > most_digits)
    return fmt::format("about {}.{} × 10^{}", digits[0], digits.substr(1, 3), digits.size() - 1);
  for (std::size_t end = digits.size(); end > 3; end -= 3)
    digits.insert(end - 3, ",");
  return digits;
}

}  // namespace nerode::grader
