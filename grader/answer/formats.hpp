// The file formats. They are told apart by content, never by a file's name. To add one, write its
// reader in a file of its own and add it to the list in formats.cpp.
#pragma once

#include "answer/automaton_keys.hpp"
#include "answer/draft.hpp"

namespace nerode::grader {

bool is_xml(std::string_view text);
Content read_jflap(const SourcePointer& source, Notes& notes);

/// The text format of UC Davis's automata simulator.
bool is_davis(std::string_view text);
Content read_davis(const SourcePointer& source, Notes& notes);

/// Reads the file if its format is not YAML. A regex in plain text is a YAML scalar.
std::optional<Content> read_unless_yaml(const SourcePointer& source, Notes& notes);
/// Reads the file, whatever its format. Throws InputError.
Content read_content(const SourcePointer& source, Notes& notes);

AutomatonDraft read_yaml_automaton(const Node& node, Notes& notes, const Naming& naming = {});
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
