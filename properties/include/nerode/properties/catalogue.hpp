#pragma once

#include <nerode/properties/trial.hpp>

namespace nerode::properties {

/// The course's theorems in the order of the lectures, and then the fallacies.
const std::vector<Theorem>& catalogue();

/// The command that repeats a trial of one of the catalogue's theorems.
std::string command_to_repeat(const Trial& trial);

}  // namespace nerode::properties
