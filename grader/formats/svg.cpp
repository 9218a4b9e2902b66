// A picture cannot be read. But one that nerode drew carries its automaton as YAML.
#include <nerode/properties/yaml.hpp>

#include "formats/diagram.hpp"
#include "formats/list.hpp"
#include "text/html.hpp"
#include "text/yaml/document.hpp"

namespace nerode::grader {
namespace {

constexpr std::string_view metadata_opening = "<metadata class=\"nerode\">";

bool is_our_svg(const Source& source) {
  return starts_with_any(trimmed(source.text()), {"<?xml", "<svg"}) &&
         contains(source.text(), metadata_opening);
}

Content read_svg(const SourcePointer& source, Notes& notes) {
  const std::string& text = source->text();
  const std::size_t begin = text.find(metadata_opening) + metadata_opening.size();
  notes.note({source, begin}, "the automaton was read from this copy, and not from the picture");
  const std::string yaml = std::string(source->line_of(begin) - 1, '\n') +
                           without_entities(text.substr(begin, text.find('<', begin) - begin));
  return read_yaml(std::make_shared<const Source>(source->name(), yaml)).root;
}

}  // namespace

std::string svg_file(std::string svg, const NamedNfa& machine) {
  svg.insert(svg.rfind("</svg>"),
             fmt::format("{}\n{}</metadata>\n", metadata_opening,
                         with_entities(properties::to_yaml(machine.nfa, machine.names))));
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n";
}

Format svg_format() { return {.name = "svg", .recognises = is_our_svg, .read = read_svg}; }

}  // namespace nerode::grader
