// What rules may have been meant, if they have one slip of the pen.
#pragma once

#include <functional>

#include "text/yaml/node.hpp"

namespace nerode::grader {

/// Visits the rules with one number or one use of the parameter changed, one range moved by one, or
/// one forgotten pair of brackets before `mod`. Stops, and gives true, once `fits` does.
bool any_one_slip_from(const Node& rules, const std::string& parameter,
                       const std::function<bool(const Node&)>& fits);

}  // namespace nerode::grader
