#include "platforms/list.hpp"
#include "text/csv.hpp"

namespace nerode::grader {
namespace {

/// `q1` for `q1-2`, the name that Canvas gives to the third upload of `q1`.
std::string without_resubmission_number(std::string_view stem) {
  const std::size_t dash = stem.rfind('-');
  return std::string(dash != std::string_view::npos && to_number(stem.substr(dash + 1))
                         ? stem.substr(0, dash)
                         : stem);
}

std::optional<Upload> upload_numbered(std::string_view text) {
  const auto number = to_number(text);
  return number ? std::optional(Upload{*number, without_resubmission_number}) : std::nullopt;
}

/// `NAME[_LATE]_USERID_ATTACHMENTID_FILENAME`, or `[LATE_]anon_ID_ATTACHMENTID_FILENAME`.
std::optional<PlatformName> read_canvas_name(std::string_view name) {
  const Strings parts = split(name, '_');
  const std::size_t anon = parts[0] == "LATE" ? 1 : 0;
  if (parts.size() > anon + 3 && parts[anon] == "anon" && to_number(parts[anon + 2])) {
    return PlatformName{"anon_" + parts[anon + 1], parts[anon + 1],
                        joined_parts(parts, anon + 3, parts.size()),
                        upload_numbered(parts[anon + 2])};
  }
  for (std::size_t id = 1; id + 1 < parts.size(); ++id) {
    const bool has_upload = id + 2 < parts.size() && to_number(parts[id + 1]);
    // What was typed into the browser has no attachment.
    const bool is_typed =
        id + 2 == parts.size() && (parts.back() == "text.html" || parts.back() == "link.html");
    if (to_number(parts[id]) && (has_upload || is_typed)) {
      const std::size_t name_end = id > 1 && lower_case(parts[id - 1]) == "late" ? id - 1 : id;
      return PlatformName{joined_parts(parts, 0, name_end), parts[id],
                          joined_parts(parts, has_upload ? id + 2 : id + 1, parts.size()),
                          upload_numbered(parts[id + 1])};
    }
  }
  return std::nullopt;
}

/// Nothing unless some student came from a Canvas download.
std::optional<std::string> canvas_csv(const ClassSummary& summary, Notes& /*notes*/) {
  std::string rows;
  for (const StudentRow& row : summary.rows) {
    // An anonymous download's ids are not the gradebook's, and could be taken for someone else's.
    if (row.platform == "canvas" && row.name != "anon_" + row.platform_id)
      rows += csv_line({as_inert_text(row.name), row.platform_id, "", row.total()});
  }
  if (rows.empty()) return std::nullopt;
  return csv_line({"Student", "ID", "Section", as_inert_text(summary.assignment.title)}) + rows;
}

}  // namespace

Platform canvas() {
  return {"canvas", {read_canvas_name}, [](const Worksheet&) -> Import { return canvas_csv; }};
}

}  // namespace nerode::grader
