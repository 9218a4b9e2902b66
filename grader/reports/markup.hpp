// What the pages share. Their HTML, CSS and script are under assets/pages. The templates are
// Mustache, which escapes every value; only Graphviz's pictures, our own assets, and what
// `prose_view` and `review_data` have escaped go in raw.
#pragma once

#include <kainjow/mustache.hpp>

#include "formats/diagram.hpp"
#include "problems/judgement.hpp"

namespace nerode::grader {

using View = kainjow::mustache::data;

/// A view is a deep tree, and Mustache's own functions copy all of it. These move it.
struct ViewField {
  const char* name;
  mutable View value;
};
View view_of(std::initializer_list<ViewField> fields);
View list_with_room(std::size_t items);
void add_to(View& list, View item);

View empty_list();
template <typename Range, typename Make>
View list_view(const Range& items, const Make& make) {
  std::size_t size = 0;
  for ([[maybe_unused]] const auto& item : items)
    ++size;
  View list = list_with_room(size);
  for (const auto& item : items)
    add_to(list, make(item));
  return list;
}
/// A user's text, with its control characters written out but its lines kept.
View text_view(std::string_view text);
/// A sentence in pieces, so that what stood in backticks can be set as code.
View sentence_view(std::string_view sentence);

/// It says what the verdict's colour does.
std::string verdict_sign(Verdict verdict);
View diagnostic_view(const Diagnostic& diagnostic);

/// Fills in `pages/NAME.html`, and puts the style sheet and the script into it.
std::string render_page(const std::string& name, View view);

/// Draws many exhibits in one run of Graphviz, and gives the view of each, in order.
std::vector<View> figure_views(const std::vector<const Exhibit*>& exhibits, const Draw& draw);

}  // namespace nerode::grader
