// What each fuzzer does with one input. The tests run the same functions on the files under
// inputs/. Each returns if the input is read or refused properly, and throws otherwise.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace nerode::tests {

using FuzzTarget = std::function<void(std::string_view bytes)>;

const std::map<std::string, FuzzTarget>& fuzz_targets();

}  // namespace nerode::tests
