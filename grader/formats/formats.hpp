// The file formats. They are told apart by content, never by a file's name. To add one, write it in
// a file of its own and add it to the list in list.hpp.
#pragma once

#include "formats/written.hpp"
#include "formats/yaml/automaton_keys.hpp"
#include "text/json.hpp"

namespace nerode::grader {

struct Format {
  /// What `convert --to` and the fuzzers call it.
  std::string name;
  /// Both are null if it is only written. `read` throws InputError.
  bool (*recognises)(const Source& source) = nullptr;
  Content (*read)(const SourcePointer& source, Notes& notes) = nullptr;
  /// Null if it is only read. It warns of whatever would not be read back the same.
  std::string (*write)(const NamedNfa& machine, Notes& notes) = nullptr;
  /// What starts a line of comment, if one may stand at the top of the file.
  std::string comment;
  /// For a format that is JSON, these take the place of `recognises` and `read`, so that it can be
  /// pasted into an answer sheet too.
  bool (*recognises_tree)(const Node& root) = nullptr;
  AutomatonDraft (*read_tree)(const Node& root, Notes& notes) = nullptr;
};

/// Null if there is none of that name.
const Format* format_named(std::string_view name);

Json automaton_json(const NamedNfa& machine);

/// The text without what it came in: a web page, a code fence, or comments that JSON does not have.
/// Throws InputError.
SourcePointer unwrapped(SourcePointer source, Notes& notes);
/// Reads the file if its format is not YAML. A regex in plain text is a YAML scalar.
std::optional<Content> read_unless_yaml(const SourcePointer& source, Notes& notes);
/// Reads the file, whatever its format. Throws InputError.
Content read_content(const SourcePointer& file, Notes& notes);

/// Whether the tree is an automaton, in any of the shapes that people and editors give one.
bool holds_automaton(const Node& node);
AutomatonDraft read_automaton_tree(const Node& node, Notes& notes, const Naming& naming = {});
/// A drawing, a table or a grammar that is one text within YAML; nothing for any other text.
std::optional<Content> read_embedded(const Node& node, Notes& notes);
/// The symbols of an `alphabet` key: a list, `{0, 1}`, `0, 1` or `01`.
Strings read_symbols(const Node& node);
Strings read_symbols(const Token& text);

/// The automaton or regex that a student's answer holds. `asked_for` is "a DFA" or the like.
std::variant<AutomatonDraft, RegexDraft> read_draft(const Content& content,
                                                    std::string_view asked_for, Notes& notes,
                                                    const Naming& naming = {});

/// The answer as YAML, for the types that have no other format. `asked_for` is "a proof" or the
/// like.
const Node& yaml_of(const Content& answer, std::string_view asked_for);

/// Whether this is an untouched part of the answer sheet: keys, and no values.
bool is_blank(const Node& node);

}  // namespace nerode::grader
