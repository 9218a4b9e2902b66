// The files under grader/assets, which the build compiles in.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace nerode::grader {

using Assets = std::map<std::string_view, std::string_view>;

/// By path, as in "pages/style.css".
const Assets& assets();

inline std::string asset(std::string_view path) { return std::string(assets().at(path)); }

}  // namespace nerode::grader
