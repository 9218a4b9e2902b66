// Writing JSON. It is read as YAML.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "text/strings.hpp"

namespace nerode::grader {

using Json = nlohmann::ordered_json;

/// On one line, or with `indent` on many. Either is valid UTF-8, and holds no control character.
std::string json_text(const Json& json, int indent = -1);
/// A whole mark is an integer.
Json mark_json(double mark);
Json one_or_list(Json list);

/// An ordered map looks for its key on every insertion. This is for a key that is known to be new.
void put(Json& object, std::string key, Json value);
/// Growing an ordered map copies every value in it, so room is made first.
Json object_with_room(std::size_t fields);

}  // namespace nerode::grader
