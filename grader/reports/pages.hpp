// The HTML pages. Each stands alone, and works offline.
#pragma once

#include <span>

#include "course/summary.hpp"
#include "formats/diagram.hpp"

namespace nerode::grader {

/// A file name for each student's page, such as `ada.html`. It is safe on any system, and no two
/// are the same even where letter case is ignored.
Strings page_names(const Strings& students);
/// A relative path, as a link.
std::string as_url(std::string_view path);

/// The results are already cut down to what the students may see. They are taken several at a
/// time because starting Graphviz costs more than drawing.
Strings student_pages(const Assignment& assignment, std::span<const StudentResult> results,
                      const Draw& draw);

/// `pages` is from `page_names`, and `downloads` names the other files beside the page.
/// `review` is from `review_data`.
std::string class_page(const ClassSummary& summary, const Strings& pages, const Strings& downloads,
                       const std::string& review, const Draw& draw);

}  // namespace nerode::grader
