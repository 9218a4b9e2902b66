// What the class page needs for the instructor to review answers, as data for its script.
#pragma once

#include "course/adjustments.hpp"

namespace nerode::grader {

/// One student's answers. Those files that a person must read and the page cannot hold are copied
/// out through `save`. `page` is from `page_names`.
Json review_entry(const StudentResult& result, const std::string& page,
                  const std::function<void(const PackedFile&)>& save);

/// Text that is safe within a `<script>` element.
std::string review_data(const Assignment& assignment, Json students,
                        const Adjustments& adjustments);

}  // namespace nerode::grader
