#include <nerode/properties/catalogue.hpp>

#include "chapters.hpp"

namespace nerode::properties {

const std::vector<Theorem>& catalogue() {
  static const std::vector<Theorem> all = [] {
    std::vector<Theorem> theorems;
    for (const auto chapter :
         {product_theorems, nondeterminism_theorems, regex_theorems, algebra_theorems,
          elimination_theorems, reversal_theorems, closure_theorems, transducer_theorems,
          pattern_theorems, minimality_theorems, decision_theorems, pumping_theorems, fallacies}) {
      std::ranges::move(chapter(), std::back_inserter(theorems));
    }
    return theorems;
  }();
  return all;
}

std::string command_to_repeat(const Trial& trial) {
  return "nerode theorems --filter " + trial.name + " --seed " +
         std::to_string(trial.settings.seed) + " --cases " +
         std::to_string(trial.settings.random_cases);
}

}  // namespace nerode::properties
