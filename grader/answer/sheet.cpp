#include "answer/sheet.hpp"

#include <algorithm>

#include "answer/formats.hpp"

namespace nerode::grader {
namespace {

constexpr std::string_view sheet_key = "answers";

bool is_id(const std::string& key, const Strings& ids) {
  return std::ranges::count(ids, folded(key)) > 0;
}

class SheetSplitter {
 public:
  SheetSplitter(Document& document, const Strings& ids) : document_(document), ids_(ids) {}

  /// Problems at the top level count too: it is easy to lose the indentation under `answers:`.
  std::vector<Section> split() {
    Node& root = document_.root;
    for (std::size_t i = 0; i + 1 < root.items.size(); i += 2) {
      if (folded(root.items[i].text) == sheet_key) {
        add_all(root.items[i + 1]);
      } else if (is_id(root.items[i].text, ids_) || root.items[i + 1].is_map() ||
                 nearest(root.items[i].text, ids_)) {
        add(root.items[i], root.items[i + 1]);
      }
    }
    for (std::size_t i = 0; i < sections_.size(); ++i) {
      Span& span = sections_[i].span;
      span.end = i + 1 < sections_.size() ? std::max(span.begin, sections_[i + 1].span.begin)
                                          : std::string::npos;
      document_.note_mends(span, sections_[i].notes);
    }
    return std::move(sections_);
  }

 private:
  void add(const Node& key, Node& value) {
    // The span takes in the indentation before the key, where a tab may have been mended.
    const std::string& text = key.place.source->text();
    std::size_t begin = std::min(key.place.offset, text.size());
    const std::size_t line_start = key.place.source->start_of_line(key.place.line());
    if (begin - line_start < 40 &&
        !contains(std::string_view(text).substr(line_start, begin - line_start), ":"))
      begin = line_start;
    sections_.push_back({{key.text, key.place}, {begin, begin}, std::move(value)});
  }

  void add_all(Node& answers) {
    if (answers.is_list()) {
      std::ranges::for_each(answers.items, [&](Node& item) { add_all(item); });
    } else if (answers.is_scalar() && !answers.is_null_word()) {
      fail(answers.place, "the answers do not say which problems they are for",
           "under `answers:`, write each as `problem-id: answer`");
    }
    for (std::size_t i = 0; answers.is_map() && i + 1 < answers.items.size(); i += 2) {
      add(answers.items[i], answers.items[i + 1]);
    }
  }

  Document& document_;
  const Strings& ids_;
  std::vector<Section> sections_;
};

bool is_sheet(const Node& root, const Strings& ids) {
  const std::vector<Entry> entries = root.entries();
  const auto has = [&](const auto& test) { return std::ranges::any_of(entries, test); };
  if (root.is_set()) return false;
  if (has([](const Entry& e) { return folded(e.key.text) == sheet_key; })) return true;
  // A problem may well be called `q0` or `regex`, which are an answer's own keys too.
  const bool is_automaton = has([](const Entry& e) {
    return e.key.text == "δ" || folded(e.key.text) == "transitions" ||
           folded(e.key.text) == "delta";
  });
  return !is_automaton && has([&](const Entry& e) { return is_id(e.key.text, ids); });
}

bool is_salvaged_sheet(const std::vector<Section>& sections, const Strings& ids, bool has_wrapper) {
  const auto has_key = [&](const auto& test) {
    return std::ranges::any_of(sections,
                               [&](const Section& section) { return test(section.key.text); });
  };
  return has_key([&](const std::string& key) { return is_id(key, ids); }) &&
         (has_wrapper ||
          !has_key([](const std::string& key) { return folded(key) == "transitions"; }));
}

}  // namespace

YamlFile read_yaml_file(const SourcePointer& source, const Strings& ids) {
  YamlFile file;
  try {
    Document document = read_yaml(source);
    if (is_sheet(document.root, ids)) {
      file.sections = SheetSplitter(document, ids).split();
      return file;
    }
    if (!document.root.is_scalar()) document.note_mends(file.notes);
    file.root = std::move(document.root);
  } catch (const InputError& error) {
    file.error = error.diagnostic();
    std::vector<Section> sections = salvage_sections(source, sheet_key);
    if (is_salvaged_sheet(sections, ids, contains(lower_case(source->text()), sheet_key))) {
      file.sections = std::move(sections);
    }
  }
  return file;
}

}  // namespace nerode::grader
