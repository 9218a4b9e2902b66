#include "text/json.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

namespace nerode::grader {

std::string json_text(const Json& json, int indent) {
  std::string text = json.dump(indent, ' ', false, Json::error_handler_t::replace);
  // JSON allows the later control characters as they are, but a terminal would obey them.
  if (!contains(text, "\xC2") && !contains(text, "\x7F") && !contains(text, "\xE2\x80") &&
      !contains(text, "\xE2\x81"))
    return text;
  return printable_lines(text);
}

Json mark_json(double mark) {
  return mark == std::floor(mark) ? Json(static_cast<std::int64_t>(mark)) : Json(mark);
}

Json one_or_list(Json list) { return list.size() == 1 ? std::move(list[0]) : std::move(list); }

void put(Json& object, std::string key, Json value) {
  object.get_ref<Json::object_t&>().emplace_back(std::move(key), std::move(value));
}

Json object_with_room(std::size_t fields) {
  Json object = Json::object();
  object.get_ref<Json::object_t&>().reserve(fields);
  return object;
}

}  // namespace nerode::grader
