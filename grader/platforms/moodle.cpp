// A download has `NAME_ID_assignsubmission_file`, as a folder or before `_FILE`. For a group, NAME
// and ID are the group's, and only the worksheet shows that. Those in no group share a name with no
// ID.
#include "platforms/list.hpp"
#include "platforms/moodle_worksheet.hpp"

namespace nerode::grader {
namespace {

std::optional<Claim> moodle_claim(std::string_view entry) {
  const Strings parts = split(without_slash(entry), '_');
  const auto plugin =
      static_cast<std::size_t>(std::ranges::find(parts, "assignsubmission") - parts.begin());
  if (plugin == 0 || plugin + 1 >= parts.size()) return std::nullopt;
  const bool has_id = plugin > 1 && to_number(parts[plugin - 1]);
  Identity owner{.name = joined_parts(parts, 0, has_id ? plugin - 1 : plugin)};
  if (has_id) {
    owner.platform_id = parts[plugin - 1];
    // Moodle takes the second field for the id, and passes over what starts with `.` or `~`.
    const std::string name = replaced(owner.name, "_", " ");
    owner.feedback_name =
        fmt::format("{}_{}_assignsubmission_{}_feedback.html",
                    name.substr(std::min(name.find_first_not_of(".~"), name.size())),
                    owner.platform_id, parts[plugin + 1]);
  }
  return Claim{{owner}, joined_parts(parts, plugin + 2, parts.size())};
}

Claims read_moodle_download(const Listing& listing, Diagnostics& /*notices*/) {
  Claims claims;
  for (const std::string& entry : listing.entries)
    claims[entry] = moodle_claim(entry).value();
  return claims;
}

Import prepare_worksheet(const Worksheet& given) {
  if (!given.source) return {};
  const auto worksheet = std::make_shared<const MoodleWorksheet>(given.source, given.grade_column);
  return {std::bind_front(&MoodleWorksheet::filled_in, worksheet),
          std::bind_front(&MoodleWorksheet::identify, worksheet)};
}

}  // namespace

Platform moodle() {
  return {"moodle",
          {[](std::string_view entry) { return moodle_claim(entry).has_value(); },
           read_moodle_download},
          prepare_worksheet};
}

}  // namespace nerode::grader
